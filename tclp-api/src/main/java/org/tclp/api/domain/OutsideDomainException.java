package org.tclp.api.domain;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;

/** A constraint is outside a domain's language. The engine adds a domain that would take it. */
public final class OutsideDomainException extends ProgramException {
  private static final long serialVersionUID = 1;

  /** The reason is a clause such as "a gap must not be negative". */
  public OutsideDomainException(String reason) {
    super(
        Struct.of(
            "error", Struct.of("domain_error", Atom.of("constraint"), new Text(reason)), new Var()),
        reason);
  }

  @Override
  public boolean isCatchable() {
    return false;
  }
}

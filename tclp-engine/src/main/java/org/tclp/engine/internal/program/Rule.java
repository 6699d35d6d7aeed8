package org.tclp.engine.internal.program;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A clause of live terms. */
public record Rule(Term head, Term body) {
  private static final Atom NECK = Atom.of(":-");

  /** Drops the modules before the clause and its head. */
  public static Rule of(Term clause) {
    Term plain = Qualified.of(clause).term();
    return plain instanceof Struct rule && rule.is(NECK, 2)
        ? new Rule(Qualified.of(rule.arg(0)).term(), rule.arg(1))
        : new Rule(plain, Atom.TRUE);
  }

  /** The predicate of the head, which must be one that a program may define. */
  public Indicator indicator() {
    Indicator indicator = Indicator.of(head);
    if (Construct.of(indicator) != null) {
      String hint =
          indicator.name() == Atom.COMMA
              ? "; look for a comma in place of a full stop or of :-"
              : "";
      throw ProgramException.error(
          Struct.of(
              "permission_error",
              Atom.of("modify"),
              Atom.of("static_procedure"),
              indicator.toTerm()),
          "a program cannot define " + indicator + ", which is part of the language" + hint);
    }
    return indicator;
  }

  public Term[] arguments() {
    return head instanceof Struct struct ? struct.args() : new Term[0];
  }
}

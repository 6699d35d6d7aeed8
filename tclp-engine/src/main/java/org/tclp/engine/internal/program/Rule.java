package org.tclp.engine.internal.program;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A clause of live terms. A module's name before it or its head is dropped. */
public record Rule(Term head, Term body) {
  private static final Atom NECK = Atom.of(":-");
  private static final Atom COLON = Atom.of(":");

  public static Rule of(Term clause) {
    Term plain = unqualified(clause.deref());
    return plain instanceof Struct rule && rule.is(NECK, 2)
        ? new Rule(unqualified(rule.arg(0)), rule.arg(1))
        : new Rule(plain, Atom.TRUE);
  }

  /** The term without the modules in {@code module:term}. */
  public static Term unqualified(Term term) {
    Term plain = term;
    while (plain instanceof Struct qualified && qualified.is(COLON, 2)) {
      plain = qualified.arg(1);
    }
    return plain;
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

package org.tclp.engine.internal.program;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A term without the modules before it, and the innermost of those. */
public record Qualified(Term module, Term term) {
  /** The module is {@code outer} if the term names none. */
  public static Qualified of(Term outer, Term written) {
    Term module = outer;
    Term term = written.deref();
    while (term instanceof Struct qualified && qualified.is(":", 2)) {
      module = qualified.arg(0);
      term = qualified.arg(1);
    }
    return new Qualified(module, term);
  }

  /** For a term that a running goal has, where no module means {@code user}. */
  public static Qualified of(Term written) {
    return of(Atom.of("user"), written);
  }

  /** Whether a term is written {@code Module:Term}. */
  static boolean hasModule(Term term) {
    return term instanceof Struct struct && struct.is(":", 2);
  }

  /** Another term in the same module. */
  public Term around(Term other) {
    return module == Atom.of("user") ? other : Struct.of(":", module, other);
  }
}

package org.tclp.engine.internal.program;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * A clause with the modules that it belongs to: {@code a:(b:Head :- Body)} is a clause of {@code b}
 * whose body runs in {@code a}.
 */
public record ModuleClause(Rule rule, Namespace owner, Namespace context) {
  public static ModuleClause of(Term clause, Namespace outer, Modules modules) {
    Qualified whole = Qualified.of(outer.name, clause);
    Term head =
        whole.term() instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : whole.term();
    return new ModuleClause(
        Rule.of(whole.term()),
        named(Qualified.of(whole.module(), head).module(), outer, modules),
        named(whole.module(), outer, modules));
  }

  private static Namespace named(Term name, Namespace outer, Modules modules) {
    return name != outer.name && name instanceof Atom atom ? modules.module(atom) : outer;
  }
}

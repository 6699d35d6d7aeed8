package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Templates;

/** The goal {@code =/2}. It builds one side, and matches the other without building it. */
final class Unification extends Goal {
  final Term matched;
  final Term built;

  Unification(Term matched, Term built) {
    this.matched = matched;
    this.built = built;
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    Term[] values = values(machine);
    Bindings bindings = machine.bindings;
    Term live = Templates.build(built, values, bindings);
    return Templates.unify(matched, live, values, bindings) && bindings.propagate() ? next : null;
  }
}

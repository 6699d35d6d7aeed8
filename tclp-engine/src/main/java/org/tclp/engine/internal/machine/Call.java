package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Templates;

/** A call to a predicate. */
final class Call extends Site {
  private final Predicate predicate;
  private final Term[] arguments;

  Call(Predicate predicate, Term[] arguments) {
    this.predicate = predicate;
    this.arguments = arguments;
  }

  @Override
  Term written() {
    return predicate.indicator().apply(arguments);
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    return machine.call(
        predicate, Templates.buildAll(arguments, values(machine), machine.bindings), this);
  }
}

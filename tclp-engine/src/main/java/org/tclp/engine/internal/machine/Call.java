package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Templates;

/** A call to a predicate. */
final class Call extends Site {
  final Predicate predicate;
  final Term[] arguments;

  /** The predicate whose clause this is part of. Null in a query. */
  private final @Nullable Predicate owner;

  Call(Predicate predicate, Term[] arguments, @Nullable Predicate owner) {
    this.owner = owner;
    this.predicate = predicate;
    this.arguments = arguments;
  }

  @Override
  Term written() {
    return predicate.indicator().apply(arguments);
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    if (owner != null) {
      machine.warm(owner);
    }
    return machine.call(
        predicate, Templates.buildAll(arguments, values(machine), machine.bindings), this);
  }
}

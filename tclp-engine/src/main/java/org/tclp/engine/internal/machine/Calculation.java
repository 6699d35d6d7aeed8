package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Templates;

/** The goal {@code is/2}. */
final class Calculation extends Goal {
  final Term result;
  final Term formula;
  private final Expression expression;

  Calculation(Struct stored) {
    result = stored.arg(0);
    formula = stored.arg(1);
    expression = Expression.of(formula);
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    Term[] values = values(machine);
    Bindings bindings = machine.bindings;
    Num value = expression.value(values, bindings);
    return Templates.unify(result, value, values, bindings) && bindings.propagate() ? next : null;
  }
}

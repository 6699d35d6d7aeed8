package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.linear.Omega;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A row is not 0. It removes a value when one variable is left. */
class NotEqual extends Condition {
  private final Row row;

  NotEqual(Row row) {
    super(Event.FIXED, row.variables);
    this.row = row;
  }

  @Override
  protected boolean propagate() {
    Variable[] variables = row.variables;
    long rest = row.longConstant;
    boolean exact = row.fitsLongs;
    int last = -1;
    for (int i = 0; i < variables.length; i++) {
      IntSet values = variables[i].values();
      if (values.isSingleton()) {
        rest += row.longFactors[i] * values.min();
        exact &= values.isSmall();
      } else if (last >= 0) {
        return true;
      } else {
        last = i;
      }
    }
    if (last < 0) {
      return (exact ? rest != 0 : !isImpossible()) && retire();
    }
    retire();
    long factor = row.longFactors[last];
    return (exact && Math.abs(factor) == 1)
        ? variables[last].narrowTo(variables[last].values().without(-rest * factor))
        : removeAtAnySize(last);
  }

  private boolean removeAtAnySize(int last) {
    Int rest = row.constant;
    for (int i = 0; i < row.variables.length; i++) {
      rest = i == last ? rest : rest.plus(row.extreme(i, true));
    }
    return row.variables[last].keep(Omega.solutions(row.factors[last], rest, Relation.NOT_EQUAL));
  }

  @Override
  boolean isImpossible() {
    return areAllFixed() && row.extreme(true).signum() == 0;
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    return row.linearise(relaxation, Relation.NOT_EQUAL);
  }
}

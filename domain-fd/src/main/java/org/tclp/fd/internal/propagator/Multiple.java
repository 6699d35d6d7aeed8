package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;

/** X is a multiple of Y plus a constant. It passes on the holes between intervals. */
final class Multiple extends Condition {
  private final Row row;
  private final Variable x;
  private final Variable y;
  private final Int factor;
  private final Int offset;

  /** A row of two multiples is 0. The one at that position has the factor 1 or -1. */
  Multiple(Row row, int unit) {
    super(Event.ANY, row.variables);
    this.row = row;
    x = row.variables[unit];
    y = row.variables[1 - unit];
    Int sign = row.factors[unit].negate();
    factor = row.factors[1 - unit].times(sign);
    offset = row.constant.times(sign);
  }

  @Override
  protected boolean propagate() {
    Intervals quotients = new Intervals();
    Int[] multiples = upright(x.values().plus(offset.negate())).ends();
    for (int i = 0; i < multiples.length; i += 2) {
      quotients.add(multiples[i].ceilDiv(factor.abs()), multiples[i + 1].floorDiv(factor.abs()));
    }
    return y.keep(quotients.toSet()) && (!y.isFixed() || retire()) && x.keep(image());
  }

  private IntSet image() {
    Intervals multiples = new Intervals();
    Int[] ends = y.values().ends();
    for (int i = 0; i < ends.length; i += 2) {
      multiples.add(ends[i].times(factor.abs()), ends[i + 1].times(factor.abs()));
    }
    return upright(multiples.toSet()).plus(offset);
  }

  private IntSet upright(IntSet set) {
    return factor.signum() < 0 ? set.negate() : set;
  }

  @Override
  boolean isImpossible() {
    return !x.values().meets(image());
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    return row.linearise(relaxation, Relation.EQUAL);
  }
}

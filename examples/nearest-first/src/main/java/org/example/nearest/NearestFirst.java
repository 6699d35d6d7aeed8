package org.example.nearest;

import java.util.List;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Waiting;

/** Dijkstra's order: first the answer whose last value, taken as its cost, may be least. */
public final class NearestFirst implements OrderPolicy {
  @Override
  public String name() {
    return "nearest";
  }

  @Override
  public double rank(Waiting answer) {
    List<Term> values = answer.values();
    Term cost = values.isEmpty() ? null : values.get(values.size() - 1);
    if (cost instanceof Slot unknown) {
      Rational least = answer.bounds(unknown).lower();
      return least == null ? AT_ONCE : least.doubleValue();
    }
    return cost instanceof Num number ? number.doubleValue() : AT_ONCE;
  }
}

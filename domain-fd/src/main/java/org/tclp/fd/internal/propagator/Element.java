package org.tclp.fd.internal.propagator;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;

/** A value is the item at an index, which is counted from 1 and lies within the items. */
public final class Element extends Propagator {
  private final Variable index;
  private final Variable[] items;
  private final Variable value;

  public Element(Variable index, Variable[] items, Variable value) {
    super(Event.ANY, Reified.with(items, index, value));
    this.index = index;
    this.items = items;
    this.value = value;
  }

  @Override
  protected boolean propagate() {
    IntSet places = index.values();
    if (places.isSingleton()) {
      return replaceBy(Sum.difference(value, items[(int) places.min() - 1]).is(Relation.EQUAL));
    }
    Intervals possible = new Intervals();
    List<IntSet> offered = new ArrayList<>();
    for (long place = places.min(); place <= places.max(); place = places.after(place)) {
      IntSet item = items[(int) place - 1].values();
      if (value.values().meets(item)) {
        possible.add(Int.of(place));
        offered.add(item);
      }
    }
    IntSet union = Intervals.union(offered);
    return index.keep(possible.toSet()) && value.keep(union) && (!union.isSingleton() || retire());
  }
}

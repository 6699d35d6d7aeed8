package org.tclp.engine.internal.bottomup;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.bottomup.Rows.Row;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** The ways to match a call with the facts of a relation that are numbered in a range. */
final class Matches implements Iterator<BooleanSupplier> {
  private final Iterator<List<Row>> lists;
  private final Term[] arguments;
  private final Stores stores;
  private final Interpretation interpretation;
  private final int end;
  private List<Row> list = List.of();
  private int next;

  Matches(
      Rows rows,
      int start,
      int end,
      Interpretation interpretation,
      Term[] arguments,
      Stores stores) {
    this.arguments = arguments;
    this.stores = stores;
    this.end = end;
    this.interpretation = interpretation;
    if (start == 0) {
      lists = rows.candidates(arguments).iterator();
    } else {
      lists = Collections.emptyIterator();
      list = rows.all();
      next = start;
    }
  }

  @Override
  public boolean hasNext() {
    while (next == list.size() || list.get(next).number >= end) {
      if (!lists.hasNext()) {
        return false;
      }
      list = lists.next();
      next = 0;
    }
    return true;
  }

  @Override
  public BooleanSupplier next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Row row = list.get(next++);
    return () -> interpretation.holds(row) && conjoin(row.fact);
  }

  private boolean conjoin(Tuple fact) {
    Term[] variables = new Term[fact.slots()];
    Arrays.setAll(variables, slot -> stores.bindings().newVar());
    for (int i = 0; i < arguments.length; i++) {
      if (!stores.bindings().unify(arguments[i], Terms.substitute(fact.terms()[i], variables))) {
        return false;
      }
    }
    Arrays.setAll(variables, slot -> variables[slot].deref());
    return stores.conjoin(fact, variables);
  }
}

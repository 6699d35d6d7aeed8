package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Tuple;

/** Facts in the order of their coming, with an index on each column that a search binds. */
final class Rows {
  /** A fact and its number. */
  static final class Row {
    final Tuple fact;
    final int number;
    final boolean undefined;
    boolean removed;

    Row(Tuple fact, int number, boolean undefined) {
      this.undefined = undefined;
      this.fact = fact;
      this.number = number;
    }
  }

  /** The rows by their ground term in one column, and those that have none there. */
  private record Column(Map<Term, List<Row>> ground, List<Row> open) {
    void add(Row row, Term cell) {
      (Terms.isConstant(cell) ? ground.computeIfAbsent(cell, unused -> new ArrayList<>(2)) : open)
          .add(row);
    }
  }

  private final List<Row> all = new ArrayList<>();
  private final @Nullable Column[] columns;

  Rows(int width) {
    columns = new Column[width];
  }

  List<Row> all() {
    return all;
  }

  void add(Row row) {
    all.add(row);
    for (int i = 0; i < columns.length; i++) {
      Column column = columns[i];
      if (column != null) {
        column.add(row, row.fact.terms()[i]);
      }
    }
  }

  /** Lists, each in order, that hold every row which may unify with the terms. They may grow. */
  List<List<Row>> candidates(Term[] terms) {
    List<List<Row>> best = List.of(all);
    int fewest = all.size();
    for (int i = 0; i < columns.length && fewest > 1; i++) {
      if (Terms.isConstant(terms[i])) {
        Column column = column(i);
        List<Row> equal = column.ground.getOrDefault(terms[i], List.of());
        if (equal.size() + column.open.size() < fewest) {
          fewest = equal.size() + column.open.size();
          best = List.of(column.open, equal);
        }
      }
    }
    return best;
  }

  private Column column(int index) {
    Column column = columns[index];
    if (column == null) {
      column = new Column(new HashMap<>(), new ArrayList<>());
      for (Row row : all) {
        column.add(row, row.fact.terms()[index]);
      }
      columns[index] = column;
    }
    return column;
  }
}

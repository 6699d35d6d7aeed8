package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerTable;

/**
 * Splits the rows of an aggregate's table into keys and values, and joins them again. The keys are
 * an answer with nil for each value. A variable in a value is live, so that the user's orders can
 * be called on it. Only a row without constraints has such a value.
 */
final class AggregatedRows {
  private final AnswerTable table;
  private final int[] columns;

  /** Keys, and the live variables of their visible slots. */
  record Keys(Tuple tuple, List<Var> variables) {}

  AggregatedRows(AnswerTable table, int[] columns) {
    this.table = table;
    this.columns = columns;
  }

  /** The values of a row, with new variables. */
  Term[] valuesOf(int row) {
    Term[] stored = table.cells(row, columns);
    return areConstant(stored) ? stored : build(stored, new Term[table.tuple(row).slots()]);
  }

  /** The values of a row that has those keys, on their variables. */
  Term[] valuesOf(int row, Keys keys) {
    Term[] stored = table.cells(row, columns);
    if (areConstant(stored)) {
      return stored;
    }
    Tuple whole = table.tuple(row);
    Term[] live = new Term[whole.slots()];
    List<Term> ofKeys = Terms.variables(Terms.list(List.of(blank(whole.terms()))));
    for (int i = 0; i < ofKeys.size(); i++) {
      live[((Slot) ofKeys.get(i)).index()] = keys.variables.get(i);
    }
    return build(stored, live);
  }

  Tuple keysOf(int row) {
    Tuple whole = table.tuple(row);
    Term[] keys = blank(whole.terms());
    return areConstant(table.cells(row, columns))
        ? whole.withTerms(keys)
        : Skeleton.of(build(keys, new Term[whole.slots()])).unconstrained();
  }

  /** The answer with those keys and values. */
  Tuple join(Keys keys, Term[] values) {
    boolean closed = areConstant(values);
    Term[] stored = keys.tuple.terms();
    Term[] terms = closed ? stored.clone() : build(stored, keys.variables.toArray(new Term[0]));
    for (int i = 0; i < values.length; i++) {
      terms[columns[i]] = values[i];
    }
    return closed ? keys.tuple.withTerms(terms) : Skeleton.of(terms).unconstrained();
  }

  /** Whether two rows of values differ at most in the names of their own variables. */
  boolean areSame(Keys keys, Term[] first, Term[] second) {
    return Arrays.equals(first, second)
        || (!areConstant(first) && join(keys, first).equals(join(keys, second)));
  }

  /** The terms on the values of their slots. A slot that has none gets a new variable. */
  private static Term[] build(Term[] stored, Term[] values) {
    Arrays.setAll(values, i -> values[i] == null ? new Var() : values[i]);
    return Stream.of(stored).map(term -> Terms.substitute(term, values)).toArray(Term[]::new);
  }

  private Term[] blank(Term[] answer) {
    Term[] keys = answer.clone();
    for (int column : columns) {
      keys[column] = Atom.NIL;
    }
    return keys;
  }

  private static boolean areConstant(Term[] values) {
    for (Term value : values) {
      if (!Terms.isConstant(value)) {
        return false;
      }
    }
    return true;
  }
}

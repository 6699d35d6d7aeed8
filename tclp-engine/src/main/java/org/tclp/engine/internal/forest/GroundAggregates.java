package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerTable;
import org.tclp.engine.internal.table.KeyedRows;

/**
 * Aggregates by the built-in modes while all answers are ground. Then no keys overlap and any two
 * values merge, so each key has one answer. The first other answer hands the table over to {@link
 * AggregatedAnswers}.
 */
final class GroundAggregates implements Admission {
  private static final int NONE = -1;

  private final Running running;
  private final AnswerTable table;
  private final Aggregate aggregate;
  private final int[] columns;
  private final Term[] offered;

  /** Null if the call has left no key open. */
  private final @Nullable KeyedRows keys;

  /** By key, the answer that stands. */
  private int[] standing = {NONE};

  private @Nullable Admission general;

  GroundAggregates(Running running, Aggregate aggregate) {
    this.running = running;
    this.aggregate = aggregate;
    table = running.generator.table;
    columns = aggregate.columns(running.generator.call);
    offered = new Term[table.width()];
    keys = table.width() > columns.length ? new KeyedRows(table.width()) : null;
  }

  @Override
  public boolean offer(Term[] live, Machine machine) {
    if (general == null
        && machine.tree().stores().isTrivialOnConstants()
        && Tuple.copyConstants(live, offered)) {
      return add(machine);
    }
    if (general == null) {
      general = new AggregatedAnswers(running, aggregate);
    }
    return general.offer(live, machine);
  }

  private boolean add(Machine machine) {
    Term[] values = new Term[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = aggregate.value(i, offered[columns[i]]);
    }
    int key = keys == null ? 0 : numberOfKey(keys);
    int held = standing[key];
    if (held != NONE) {
      Term[] older = table.cells(held, columns);
      Term[] merged = Objects.requireNonNull(aggregate.merge(older, values, machine));
      if (Arrays.equals(merged, older)) {
        running.discarded(new Tuple(rowWith(values).clone(), 0), held);
        return false;
      }
      aggregate.noteImprovement(older, merged);
      values = merged;
    }
    standing[key] = table.append(rowWith(values));
    running.saved(standing[key]);
    if (held != NONE) {
      running.replaced(held, standing[key]);
    }
    return true;
  }

  private int numberOfKey(KeyedRows known) {
    for (int column : columns) {
      offered[column] = Atom.NIL;
    }
    int key = known.find(offered);
    if (key < 0) {
      key = known.add(offered);
      standing = key < standing.length ? standing : Arrays.copyOf(standing, key + key / 2 + 1);
      standing[key] = NONE;
    }
    return key;
  }

  private Term[] rowWith(Term[] values) {
    for (int i = 0; i < values.length; i++) {
      offered[columns[i]] = values[i];
    }
    return offered;
  }
}

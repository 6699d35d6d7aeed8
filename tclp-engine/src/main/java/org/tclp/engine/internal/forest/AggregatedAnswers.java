package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerTable;
import org.tclp.engine.internal.table.Groups;

/**
 * Aggregates while the table grows. The answers with the same keys form a group, and a group holds
 * only the values that cannot be merged: one, unless an order is partial.
 */
final class AggregatedAnswers implements Admission {
  private final Running running;
  private final Generator generator;
  private final TabledPredicate tabled;
  private final AnswerTable table;
  private final Aggregate aggregate;
  private final int[] columns;

  /** The keys are an answer with nil for each value. */
  private final Groups groups = new Groups();

  /** Every answer that was offered, where a repeat would otherwise count as news. */
  private final @Nullable Set<Tuple> offered;

  private boolean keysMayOverlap;

  AggregatedAnswers(Running running, Aggregate aggregate) {
    this.running = running;
    generator = running.generator;
    table = generator.table;
    this.aggregate = aggregate;
    tabled = generator.tabled;
    columns = aggregate.columns(generator.call);
    offered = aggregate.canOscillate() ? new HashSet<>() : null;
  }

  @Override
  public boolean offer(Term[] live, Machine machine) {
    Term[] keys = Arrays.copyOf(live, table.width());
    Term[] values = new Term[columns.length];
    for (int i = 0; i < columns.length; i++) {
      values[i] = aggregate.value(i, keys[columns[i]]);
      keys[columns[i]] = Atom.NIL;
    }
    Stores stores = machine.tree().stores();
    List<Tuple> pieces =
        stores.isTrivialOnConstants() && Tuple.copyConstants(keys, keys)
            ? List.of(new Tuple(keys, 0))
            : Projections.precise(stores, Skeleton.of(keys));
    boolean savedAny = false;
    for (Tuple piece : pieces) {
      if (offered == null || offered.add(with(piece, values))) {
        savedAny |= add(piece, values, machine);
      }
    }
    return savedAny;
  }

  private boolean add(Tuple keys, Term[] offeredValues, Machine machine) {
    int group = groups.of(keys);
    List<Integer> beaten = new ArrayList<>(1);
    Term[] values = offeredValues;
    for (int row = groups.first(group), next; row != Groups.END; row = next) {
      next = groups.next(row);
      Term[] held = valuesOf(row);
      Term[] merged = beaten.contains(row) ? null : aggregate.merge(held, values, machine);
      if (merged == null) {
        continue;
      }
      if (Arrays.equals(merged, held)) {
        return discard(with(keys, offeredValues), row);
      }
      aggregate.noteImprovement(held, merged);
      beaten.add(row);
      // A join may reach values that the offered one did not.
      next = Arrays.equals(merged, values) ? next : groups.first(group);
      values = merged;
    }
    Tuple answer = with(keys, values);
    keysMayOverlap |= !keys.isGround();
    for (int row : keysMayOverlap ? overlapping(keys, machine.bindings()) : List.<Integer>of()) {
      Term[] held = valuesOf(row);
      Term[] merged = groups.contains(group, row) ? null : aggregate.merge(held, values, machine);
      if (merged == null) {
        continue;
      }
      Tuple others = keysOf(row);
      if (Arrays.equals(merged, held) && tabled.setup.entailment().covers(others, keys)) {
        return discard(answer, row);
      }
      if (Arrays.equals(merged, values) && tabled.setup.entailment().covers(keys, others)) {
        beaten.add(row);
      } else if (!Arrays.equals(held, values)) {
        throw overlap(answer, row);
      }
    }
    groups.append(group, save(answer, group, beaten));
    return true;
  }

  private int save(Tuple answer, int group, List<Integer> beaten) {
    int saved = table.append(answer);
    running.saved(saved);
    for (int row : beaten) {
      groups.remove(keysMayOverlap ? groups.of(keysOf(row)) : group, row);
      table.remove(row);
      running.component().hadInterimValues = true;
      running.removed(row, saved);
    }
    return saved;
  }

  /** The answers whose keys have a solution in common with these. */
  private List<Integer> overlapping(Tuple keys, Bindings bindings) {
    int start = bindings.mark();
    Stores scratch = new Stores(tabled.setup.domains(), bindings);
    Term[] live = Objects.requireNonNull(scratch.instantiate(keys));
    for (int column : columns) {
      live[column] = bindings.newVar();
    }
    List<Integer> rows = generator.matches(live, scratch);
    bindings.undo(start);
    return rows;
  }

  private ProgramException overlap(Tuple answer, int row) {
    return ProgramException.instantiation(
        "cannot aggregate the answers "
            + generator.answer(row)
            + " and "
            + generator.literalOf(answer)
            + ": their keys overlap only in part; bind the keys, in the call or in the clauses");
  }

  private boolean discard(Tuple answer, int coveredBy) {
    running.discarded(answer, coveredBy);
    return false;
  }

  private Term[] valuesOf(int row) {
    Term[] values = new Term[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = table.cell(row, columns[i]);
    }
    return values;
  }

  private Tuple keysOf(int row) {
    Term[] blanks = new Term[columns.length];
    Arrays.fill(blanks, Atom.NIL);
    return with(table.tuple(row), blanks);
  }

  private Tuple with(Tuple keys, Term[] values) {
    Term[] terms = keys.terms().clone();
    for (int i = 0; i < values.length; i++) {
      terms[columns[i]] = values[i];
    }
    return keys.withTerms(terms);
  }
}

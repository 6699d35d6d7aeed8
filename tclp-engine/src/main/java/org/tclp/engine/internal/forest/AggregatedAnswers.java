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
import org.tclp.api.term.Terms;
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

  private final AggregatedRows rows;
  private final Groups groups = new Groups();

  /** Every answer that was offered, where a repeat would otherwise count as news. */
  private final @Nullable Set<Tuple> offered;

  private boolean keysMayOverlap;

  /** The table may have ground answers already. */
  AggregatedAnswers(Running running, Aggregate aggregate) {
    this.running = running;
    generator = running.generator;
    table = generator.table;
    this.aggregate = aggregate;
    tabled = generator.tabled;
    columns = aggregate.columns(generator.call);
    rows = new AggregatedRows(table, columns);
    offered = aggregate.canOscillate() ? new HashSet<>() : null;
    for (int row = 0; row < table.size(); row++) {
      if (!table.isRemoved(row)) {
        groups.append(groups.of(rows.keysOf(row)), row);
      }
    }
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
    if (stores.isTrivialOnConstants() && Tuple.copyConstants(keys, keys)) {
      return offer(new AggregatedRows.Keys(new Tuple(keys, 0), List.of()), values, machine);
    }
    Skeleton skeleton = Skeleton.of(keys);
    boolean savedAny = false;
    for (Tuple piece : Projections.precise(stores, skeleton)) {
      for (int i = 0; i < values.length; i++) {
        if (!Terms.isConstant(values[i])
            && (piece.isConstrained() || !Arrays.equals(piece.terms(), skeleton.terms()))) {
          throw aggregate.notGround(i, values[i]);
        }
      }
      savedAny |= offer(new AggregatedRows.Keys(piece, skeleton.variables()), values, machine);
    }
    return savedAny;
  }

  private boolean offer(AggregatedRows.Keys keys, Term[] values, Machine machine) {
    return (offered == null || offered.add(rows.join(keys, values))) && add(keys, values, machine);
  }

  private boolean add(AggregatedRows.Keys live, Term[] offeredValues, Machine machine) {
    Tuple keys = live.tuple();
    int group = groups.of(keys);
    List<Integer> beaten = new ArrayList<>(1);
    Term[] values = offeredValues;
    for (int row = groups.first(group), next; row != Groups.END; row = next) {
      next = groups.next(row);
      Term[] held = rows.valuesOf(row, live);
      Term[] merged = beaten.contains(row) ? null : merge(live, held, values, machine);
      if (merged == null) {
        continue;
      }
      if (rows.areSame(live, merged, held)) {
        return discard(rows.join(live, offeredValues), row);
      }
      aggregate.noteImprovement(held, merged);
      beaten.add(row);
      // A join may reach values that the offered one did not.
      next = Arrays.equals(merged, values) ? next : groups.first(group);
      values = merged;
    }
    Tuple answer = rows.join(live, values);
    keysMayOverlap |= !keys.isGround();
    for (int row : keysMayOverlap ? overlapping(keys, machine.bindings()) : List.<Integer>of()) {
      Term[] held = rows.valuesOf(row);
      Term[] merged = groups.contains(group, row) ? null : merge(live, held, values, machine);
      if (merged == null) {
        continue;
      }
      if (aggregate.sums()) {
        throw overlap(answer, row);
      }
      Tuple others = rows.keysOf(row);
      if (Arrays.equals(merged, held) && tabled.setup.entailment().covers(others, keys)) {
        return discard(answer, row);
      }
      if (Arrays.equals(merged, values) && tabled.setup.entailment().covers(keys, others)) {
        beaten.add(row);
      } else if (!rows.areSame(live, held, values)) {
        throw overlap(answer, row);
      }
    }
    groups.append(group, save(answer, group, beaten));
    return true;
  }

  /** No order or join of the user's is asked about a value and its variant. */
  private Term @Nullable [] merge(
      AggregatedRows.Keys keys, Term[] held, Term[] offer, Machine machine) {
    return aggregate.merge(
        held,
        rows.areSame(keys, held, offer) && !Arrays.equals(held, offer) ? held : offer,
        machine);
  }

  private int save(Tuple answer, int group, List<Integer> beaten) {
    int saved = table.append(answer);
    running.saved(saved);
    for (int row : beaten) {
      groups.remove(keysMayOverlap ? groups.of(rows.keysOf(row)) : group, row);
      running.replaced(row, saved);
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
    List<Integer> found = generator.matches(live, scratch);
    bindings.undo(start);
    return found;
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
}

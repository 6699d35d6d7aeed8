package org.tclp.engine.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.tclp.api.term.Indicator;

/** A listener that counts. */
public final class Statistics implements Listener {
  private static final int COSTLIEST = 5;

  private final Map<Indicator, Indicator> restricted = new LinkedHashMap<>();
  private final List<Table> costliest = new ArrayList<>();
  private long[] costById = new long[16];
  private long generators;
  private long consumers;
  private long saved;
  private long discarded;
  private long removed;
  private long entailmentChecks;

  /** Starts at zero. */
  public Statistics() {}

  /** The counts by name, in the order in which to show them. */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("generators", generators);
    counts.put("consumers", consumers);
    counts.put("answers saved", saved);
    counts.put("answers discarded", discarded);
    counts.put("answers removed", removed);
    counts.put("entailment checks", entailmentChecks);
    return counts;
  }

  /** The predicates that shared tables between equivalent calls only, each with the cause. */
  public Map<Indicator, Indicator> restrictedPredicates() {
    return Collections.unmodifiableMap(restricted);
  }

  /**
   * The few tables that cost most, dearest first. A table's cost is the number of answers that it
   * saved or discarded, and of consumers that it served.
   */
  public Map<Table, Long> costliestTables() {
    Map<Table, Long> costs = new LinkedHashMap<>();
    costliest.forEach(table -> costs.put(table, costById[table.id()]));
    return costs;
  }

  private void charge(Table table) {
    if (table.id() >= costById.length) {
      costById = Arrays.copyOf(costById, 2 * table.id());
    }
    long cost = ++costById[table.id()];
    int rank = costliest.indexOf(table);
    if (rank < 0) {
      rank = costliest.size();
      costliest.add(table);
    }
    for (; rank > 0 && costById[costliest.get(rank - 1).id()] < cost; rank--) {
      Collections.swap(costliest, rank, rank - 1);
    }
    if (costliest.size() > COSTLIEST) {
      costliest.remove(COSTLIEST);
    }
  }

  @Override
  public void generatorCreated(Table generator) {
    generators++;
  }

  @Override
  public void consumerCreated(Table generator, Supplier<Literal> call) {
    consumers++;
    charge(generator);
  }

  @Override
  public void answerSaved(Table generator, int answer) {
    saved++;
    charge(generator);
  }

  @Override
  public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
    discarded++;
    charge(generator);
  }

  @Override
  public void answerRepeated(Table generator, Supplier<Literal> answer, IntSupplier stored) {
    discarded++;
    charge(generator);
  }

  @Override
  public void answerRemoved(Table generator, int answer, int coveredBy) {
    removed++;
  }

  @Override
  public void entailmentChecked(Indicator predicate) {
    entailmentChecks++;
  }

  @Override
  public void sharingRestricted(Indicator predicate, Indicator impureGoal) {
    restricted.put(predicate, impureGoal);
  }
}

package org.tclp.engine.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.tclp.api.term.Indicator;

/** A listener that counts. */
public final class Statistics implements Listener {
  private final Map<Indicator, Indicator> restricted = new LinkedHashMap<>();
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

  @Override
  public void generatorCreated(Table generator) {
    generators++;
  }

  @Override
  public void consumerCreated(Table generator, Supplier<Literal> call) {
    consumers++;
  }

  @Override
  public void answerSaved(Table generator, int answer) {
    saved++;
  }

  @Override
  public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
    discarded++;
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

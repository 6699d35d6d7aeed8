package org.tclp.horn.internal.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.Cancellation;

/** Unfolds the predicates between loop heads, as long as the rules do not multiply too much. */
public final class Inliner {
  /** The most rules that one unfolding may make, unless it makes no more than it takes away. */
  private static final int MOST_RULES = 48;

  /** A predicate that was unfolded, and the rules that it had then. */
  public record Inlined(Predicate predicate, List<Rule> rules) {}

  private final Map<Object, Rule> rules = new LinkedHashMap<>();
  private final List<Inlined> inlined = new ArrayList<>();

  /**
   * Simplifies the rules.
   *
   * @param kept predicates that are not to be unfolded
   */
  public Inliner(List<Rule> given, Set<Predicate> kept, Cancellation cancellation) {
    given.forEach(this::add);
    Graph graph = new Graph(given);
    Set<Predicate> candidates = new LinkedHashSet<>(graph.predicates());
    candidates.removeAll(graph.loopHeads());
    candidates.removeAll(kept);
    candidates.remove(Predicate.FALSE);
    // Straight lines go first, so that the budget is spent on real branches.
    for (int budget : new int[] {0, MOST_RULES}) {
      for (Iterator<Predicate> each = candidates.iterator(); each.hasNext(); ) {
        cancellation.check();
        if (inline(each.next(), budget)) {
          each.remove();
        }
      }
    }
  }

  /** The rules that are left. */
  public List<Rule> rules() {
    return new ArrayList<>(rules.values());
  }

  /** The unfolded predicates, in order. The rules of each mention only later ones, or kept ones. */
  public List<Inlined> inlined() {
    return inlined;
  }

  private void add(Rule rule) {
    Rule essence = rule.essence();
    if (essence != null) {
      rules.putIfAbsent(essence.key(), rule);
    }
  }

  private boolean inline(Predicate predicate, int budget) {
    List<Rule> producers = new ArrayList<>();
    Deque<Rule> consumers = new ArrayDeque<>();
    for (Rule rule : rules.values()) {
      if (rule.head().predicate().equals(predicate)) {
        producers.add(rule);
      } else if (rule.find(predicate) >= 0) {
        consumers.add(rule);
      }
    }
    if (unfoldings(predicate, producers, consumers)
        > Math.max(budget, producers.size() + consumers.size())) {
      return false;
    }
    rules.values().removeIf(r -> r.head().predicate().equals(predicate) || r.find(predicate) >= 0);
    while (!consumers.isEmpty()) {
      Rule consumer = consumers.poll();
      for (Rule producer : producers) {
        Rule unfolded = consumer.unfold(consumer.find(predicate), producer);
        if (unfolded != null && unfolded.find(predicate) >= 0) {
          consumers.add(unfolded);
        } else if (unfolded != null) {
          add(unfolded);
        }
      }
    }
    inlined.add(new Inlined(predicate, producers));
    return true;
  }

  /** How many rules unfolding would make. A rule that copies much counts as many. */
  private static double unfoldings(
      Predicate predicate, List<Rule> producers, Collection<Rule> consumers) {
    int longest = 0;
    for (Rule producer : producers) {
      longest = Math.max(longest, producer.steps().size());
    }
    double count = 0;
    for (Rule consumer : consumers) {
      int uses = 0;
      for (Goal goal : consumer.body()) {
        uses += goal.predicate().equals(predicate) ? 1 : 0;
      }
      count += Math.pow(producers.size(), uses) + (uses - 1) * longest;
    }
    return count;
  }
}

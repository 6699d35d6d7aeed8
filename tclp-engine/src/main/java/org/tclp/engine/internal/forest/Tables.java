package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;

/** All the tables of an engine, by predicate. It keeps them from going stale. */
final class Tables {
  private final Session session;
  private final Entailment entailment;
  private final Domains domains;
  private final Map<Predicate, TabledPredicate> byPredicate = new LinkedHashMap<>();

  /** Changed from inside a generator's tree, while tables that rest on them were being filled. */
  private final Set<Predicate> changedMeanwhile = new HashSet<>();

  private boolean keepsAggregates;

  Tables(Session session, Entailment entailment, Domains domains) {
    this.session = session;
    this.entailment = entailment;
    this.domains = domains;
  }

  TabledPredicate of(Predicate predicate) {
    TabledPredicate tabled = byPredicate.get(predicate);
    if (tabled == null) {
      tabled = new TabledPredicate(predicate, session, entailment, domains);
      byPredicate.put(predicate, tabled);
    }
    tabled.review();
    return tabled;
  }

  List<Table> all() {
    List<Table> all = new ArrayList<>();
    for (TabledPredicate tabled : byPredicate.values()) {
      tabled.all.stream().filter(generator -> !generator.isRemoved()).forEach(all::add);
    }
    all.sort(Comparator.comparingInt(Table::id));
    return all;
  }

  /**
   * Drops the tables that rest on a predicate. An evaluation that changes what it rests on keeps
   * its tables until it ends, since it could not finish without them.
   */
  void invalidate(Predicate changed, boolean fromGenerator) {
    if (byPredicate.isEmpty()) {
      return;
    }
    Set<Predicate> stale = new HashSet<>(Set.of(changed));
    Deque<Predicate> pending = new ArrayDeque<>(stale);
    while (!pending.isEmpty()) {
      Predicate cause = pending.pop();
      for (TabledPredicate tabled : byPredicate.values()) {
        if (tabled.predicate == cause) {
          drop(tabled, fromGenerator);
        } else if (tabled.uses.contains(cause) && stale.add(tabled.predicate)) {
          pending.push(tabled.predicate);
        }
      }
    }
  }

  void abolish(boolean fromGenerator) {
    for (TabledPredicate tabled : byPredicate.values()) {
      drop(tabled, fromGenerator);
    }
  }

  private void drop(TabledPredicate tabled, boolean fromGenerator) {
    if (fromGenerator && (tabled.running > 0 || (keepsAggregates && tabled.aggregates()))) {
      changedMeanwhile.add(tabled.predicate);
    } else {
      tabled.drop();
    }
  }

  /** Treats the aggregates' tables as running ones, until no generator is running any more. */
  void keepAggregates() {
    keepsAggregates = true;
  }

  /** Call it when no generator is running any more. */
  void dropStale() {
    keepsAggregates = false;
    if (!changedMeanwhile.isEmpty()) {
      changedMeanwhile.forEach(predicate -> invalidate(predicate, false));
      changedMeanwhile.clear();
    }
  }
}

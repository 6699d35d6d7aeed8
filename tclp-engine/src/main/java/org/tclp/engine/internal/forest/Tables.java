package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Tuple;

/** All the tables of an engine, by predicate. */
public final class Tables {
  private final Setup setup;
  private final Map<Predicate, TabledPredicate> byPredicate = new LinkedHashMap<>();
  private @Nullable TabledPredicate latest;
  private int generators;

  public Tables(Setup setup) {
    this.setup = setup;
  }

  TabledPredicate of(Predicate predicate) {
    TabledPredicate tabled = latest;
    if (tabled == null || tabled.predicate != predicate) {
      tabled = byPredicate.get(predicate);
      if (tabled == null) {
        tabled = new TabledPredicate(predicate, setup);
        byPredicate.put(predicate, tabled);
      }
      latest = tabled;
    }
    tabled.review();
    return tabled;
  }

  Collection<TabledPredicate> predicates() {
    return byPredicate.values();
  }

  Generator newGenerator(TabledPredicate tabled, Tuple call) {
    return new Generator(++generators, tabled, call);
  }

  /** The tables that there are now, oldest first. */
  public List<Table> all() {
    return predicates().stream()
        .<Table>flatMap(tabled -> tabled.generators().all())
        .sorted(Comparator.comparingInt(Table::id))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}

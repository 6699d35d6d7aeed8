package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.NumberKinds;

/**
 * The tables of earlier rounds of the alternating fixpoint. The true answers of each are true, and
 * what it lacks is false, so the next round judges its negations by them.
 */
final class Assumptions {
  private final Map<TabledPredicate, TermIndex<Earlier>> byPredicate = new HashMap<>();

  private static final class Earlier implements TermIndex.Entry {
    final Generator table;
    boolean outdated;

    Earlier(Generator table) {
      this.table = table;
    }

    @Override
    public Term[] terms() {
      return table.terms();
    }

    @Override
    public Bounds bounds(int slot) {
      return table.bounds(slot);
    }

    @Override
    public boolean isRemoved() {
      return outdated;
    }
  }

  void add(Generator table) {
    TermIndex<Earlier> index =
        byPredicate.computeIfAbsent(
            table.tabled, tabled -> tabled.setup.domains().subsumption().newIndex());
    index.findCovered(
        table,
        older -> {
          older.outdated = judges(table, older.table);
          return false;
        });
    index.add(new Earlier(table));
  }

  /** The latest table that covers a generator's call, if there is one. */
  @Nullable Generator about(Generator running) {
    TermIndex<Earlier> index = byPredicate.get(running.tabled);
    if (index == null) {
      return null;
    }
    List<Generator> covering = new ArrayList<>();
    index.findCovering(
        running,
        earlier -> {
          if (judges(earlier.table, running)) {
            covering.add(earlier.table);
          }
          return false;
        });
    return covering.stream().max(Comparator.comparingInt(Generator::id)).orElse(null);
  }

  private static boolean judges(Generator general, Generator particular) {
    TabledPredicate tabled = general.tabled;
    Purity purity = tabled.rules().purity();
    return tabled.covers(general.call, particular.call)
        && (!purity.isImpure() || tabled.covers(particular.call, general.call))
        && NumberKinds.agree(general.terms(), particular.terms(), purity == Purity.PURE);
  }

  void clear() {
    byPredicate.clear();
  }
}

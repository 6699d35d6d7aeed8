package org.tclp.engine.internal.table;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Domains;

/**
 * Sorts answers by their outline, which is their terms with a hole for each exact number and slot,
 * and then by the bounds of what fills the holes.
 */
public final class Neighbours {
  private static final Object HOLE = new Object();
  private static final Rational FAR = Rational.of(BigInteger.TWO.pow(1000));

  private final Domains domains;
  private final Map<List<Object>, TermIndex<Ends>> byOutline = new HashMap<>();

  Neighbours(Domains domains) {
    this.domains = domains;
  }

  void add(Stored answer) {
    List<Bounds> holes = new ArrayList<>();
    byOutline
        .computeIfAbsent(outline(answer, holes), unused -> domains.subsumption().newIndex())
        .add(new Ends(answer, holes));
  }

  /**
   * The stored answers of the same outline, oldest first; if {@code near}, those that may come
   * within 1.
   */
  public List<Stored> of(Stored answer, boolean near) {
    List<Bounds> holes = new ArrayList<>();
    TermIndex<Ends> index = byOutline.get(outline(answer, holes));
    List<Stored> found = new ArrayList<>();
    if (index != null) {
      holes.replaceAll(bounds -> reach(near ? bounds : Bounds.NONE));
      index.findCovering(
          new Ends(answer, holes),
          ends -> {
            found.add(ends.answer);
            return false;
          });
    }
    found.sort(Comparator.comparingInt(stored -> stored.row));
    return found;
  }

  /**
   * A neighbour begins no later than just after an interval, and ends no sooner than just before
   * it.
   */
  private static Bounds reach(Bounds bounds) {
    return new Bounds(
        bounds.upper() == null ? FAR : bounds.upper().add(Rational.ONE),
        true,
        bounds.lower() == null ? FAR.negate() : bounds.lower().subtract(Rational.ONE),
        true);
  }

  private static List<Object> outline(Stored answer, List<Bounds> holes) {
    List<Object> symbols = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(Arrays.asList(answer.terms()));
    while (!pending.isEmpty()) {
      Term term = pending.removeLast();
      if (term instanceof Struct struct) {
        symbols.add(Indicator.of(struct));
        Collections.addAll(pending, struct.args());
      } else if (term instanceof Slot || term instanceof Rational) {
        symbols.add(HOLE);
        holes.add(
            term instanceof Slot slot
                ? answer.bounds(slot.index())
                : Bounds.exactly((Rational) term));
      } else {
        symbols.add(term);
      }
    }
    return symbols;
  }

  /** Each end of each interval as a ray of its own, which turns overlapping into covering. */
  private record Ends(Stored answer, List<Bounds> holes) implements TermIndex.Entry {
    @Override
    public Term[] terms() {
      return Slot.first(2 * holes.size());
    }

    @Override
    public Bounds bounds(int slot) {
      Bounds both = holes.get(slot / 2);
      return slot % 2 == 0
          ? new Bounds(both.lower(), true, null, false)
          : new Bounds(null, false, both.upper(), true);
    }

    @Override
    public boolean isRemoved() {
      return answer.removed;
    }
  }
}

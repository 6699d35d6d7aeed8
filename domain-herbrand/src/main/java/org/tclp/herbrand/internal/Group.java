package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/** Entries with the same functors and constants: a list, or a tree of boxes once they are many. */
final class Group<E extends TermIndex.Entry> {
  private static final int CROWDED = 8;

  private final List<E> list = new ArrayList<>(1);
  private @Nullable BoxTree<E> tree;

  /** The first entry that the test accepts. Removed entries are dropped on the way. */
  static <E extends TermIndex.Entry> @Nullable E find(List<E> entries, Predicate<? super E> test) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      E entry = entries.get(i);
      if (!entry.isRemoved() && test.test(entry)) {
        return entry;
      }
      if (entry.isRemoved()) {
        entries.remove(i);
      }
    }
    return null;
  }

  @Nullable E find(
      TermIndex.Key key,
      Term[] leaves,
      BitSet hashed,
      Direction direction,
      Predicate<? super E> test) {
    return tree == null ? find(list, test) : tree.find(box(key, leaves, hashed), direction, test);
  }

  void add(E entry, BitSet hashed) {
    list.add(entry);
    if (tree == null && list.size() > CROWDED) {
      tree = new BoxTree<>();
    }
    if (tree != null) {
      for (E waiting : list) {
        tree.add(waiting, box(waiting, Subterms.leaves(waiting.terms()), hashed));
      }
      list.clear();
    }
  }

  void forEach(Consumer<E> action) {
    list.forEach(action);
    if (tree != null) {
      tree.forEach(action);
    }
  }

  /**
   * The negated lower bound and the upper bound of each leaf that is not hashed. Rounding keeps
   * order, so if one entry covers another, no side of its box is smaller.
   */
  private static double[] box(TermIndex.Key key, Term[] leaves, BitSet hashed) {
    double[] box = new double[2 * (leaves.length - hashed.cardinality())];
    int side = 0;
    for (int i = hashed.nextClearBit(0); i < leaves.length; i = hashed.nextClearBit(i + 1)) {
      Bounds bounds = boundsOf(key, leaves[i]);
      Rational lower = bounds.lower();
      Rational upper = bounds.upper();
      box[side++] = lower == null ? Double.POSITIVE_INFINITY : -lower.doubleValue();
      box[side++] = upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
    }
    return box;
  }

  private static Bounds boundsOf(TermIndex.Key key, Term leaf) {
    if (leaf instanceof Slot slot && slot != Subterms.ANYTHING) {
      return key.bounds(slot.index());
    }
    boolean finite =
        leaf instanceof Rational
            || (leaf instanceof Real real && Double.isFinite(real.doubleValue()));
    return finite ? Bounds.exactly(((Num) leaf).exact()) : Bounds.NONE;
  }
}

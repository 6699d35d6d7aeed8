package org.tclp.herbrand.internal;

import java.util.ArrayList;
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

/**
 * Entries with the same functors and constants: a list, or a tree of boxes once there are a few.
 */
final class Group<E extends TermIndex.Entry> {
  private static final int CROWDED = 2;

  private List<E> list = new ArrayList<>(1);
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
      int[] open,
      Direction direction,
      Predicate<? super E> test) {
    return tree == null ? find(list, test) : tree.find(box(key, leaves, open), direction, test);
  }

  /** The open leaves are those that the group's hash leaves out. */
  void add(E entry, Term[] leaves, int[] open) {
    if (tree == null) {
      if (list.size() < CROWDED) {
        list.add(entry);
        return;
      }
      tree = new BoxTree<>(2 * open.length);
      for (E earlier : list) {
        tree.add(earlier, box(earlier, Subterms.leaves(earlier.terms()), open));
      }
      list = List.of();
    }
    tree.add(entry, box(entry, leaves, open));
  }

  void forEach(Consumer<E> action) {
    list.forEach(action);
    if (tree != null) {
      tree.forEach(action);
    }
  }

  /**
   * The negated lower bound and the upper bound of each open leaf. Rounding keeps order, so if one
   * entry covers another, no side of its box is smaller.
   */
  private static double[] box(TermIndex.Key key, Term[] leaves, int[] open) {
    double[] box = new double[2 * open.length];
    for (int i = 0; i < open.length; i++) {
      Bounds bounds = boundsOf(key, leaves[open[i]]);
      Rational lower = bounds.lower();
      Rational upper = bounds.upper();
      box[2 * i] = lower == null ? Double.POSITIVE_INFINITY : -lower.doubleValue();
      box[2 * i + 1] = upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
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

package org.tclp.herbrand.internal;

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

/** Entries with the same functors and constants: two at most, or else a tree of boxes. */
final class Group<E extends TermIndex.Entry> {
  /** Of the constants. */
  final int hash;

  private @Nullable E newer;
  private @Nullable E older;
  private @Nullable BoxTree<E> tree;

  Group(int hash) {
    this.hash = hash;
  }

  @Nullable E find(
      TermIndex.Key key,
      Term[] leaves,
      int[] open,
      Direction direction,
      Predicate<? super E> test) {
    if (tree != null) {
      return tree.find(box(key, leaves, open), direction, test);
    }
    return accepts(test, newer) ? newer : accepts(test, older) ? older : null;
  }

  private boolean accepts(Predicate<? super E> test, @Nullable E entry) {
    return entry != null && !entry.isRemoved() && test.test(entry);
  }

  /** The open leaves are those that the group's hash leaves out. */
  void add(E entry, Term[] leaves, int[] open) {
    if (tree == null) {
      E second = newer == null || newer.isRemoved() ? null : newer;
      E third = older == null || older.isRemoved() ? null : older;
      if (second == null || third == null) {
        newer = entry;
        older = second == null ? third : second;
        return;
      }
      tree = new BoxTree<>(2 * open.length);
      tree.add(third, box(third, Subterms.leaves(third.terms()), open));
      tree.add(second, box(second, Subterms.leaves(second.terms()), open));
      newer = null;
      older = null;
    }
    tree.add(entry, box(entry, leaves, open));
  }

  void forEach(Consumer<E> action) {
    if (older != null) {
      action.accept(older);
    }
    if (newer != null) {
      action.accept(newer);
    }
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

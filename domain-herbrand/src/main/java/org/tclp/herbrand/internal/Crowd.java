package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;

/**
 * The entries of a large {@link Group}, by their boxes. At first a box bounds each open leaf. If
 * searches offer many entries in vain, it comes to bound the relations that the entries state, too.
 */
final class Crowd<E extends TermIndex.Entry> {
  /** Bounding a relation, or filing an entry anew, costs about as much as this many offers. */
  private static final int PRICE = 16;

  /** Boxes that end on the same sides. One tree for all would have nodes that end on none. */
  private record Kind<E extends TermIndex.Entry>(long bounded, BoxTree<E> tree) {}

  private final List<Kind<E>> kinds = new ArrayList<>(1);
  private Axes axes;
  private long size;

  // Since the axes were last reviewed.
  private long searches;
  private long vainOffers;

  Crowd(int[] open) {
    axes = new Axes(open, List.of());
  }

  void add(E entry) {
    add(entry, Subterms.leaves(entry.terms()));
  }

  void add(E entry, Term[] leaves) {
    double[] box = axes.box(entry, leaves);
    treeFor(axes.boundedSides(box)).add(entry, box);
    size++;
  }

  private BoxTree<E> treeFor(long bounded) {
    for (int i = 0; i < kinds.size(); i++) {
      if (kinds.get(i).bounded == bounded) {
        return kinds.get(i).tree;
      }
    }
    BoxTree<E> tree = new BoxTree<>(axes.sides());
    kinds.add(new Kind<>(bounded, tree));
    return tree;
  }

  @Nullable E find(
      TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
    if (vainOffers > PRICE * size) {
      review();
    }
    searches++;
    double[] box = axes.box(key, leaves);
    long bounded = axes.boundedSides(box);
    E found = null;
    for (int i = 0; found == null && i < kinds.size(); i++) {
      Kind<E> kind = kinds.get(i);
      // A box ends wherever one around it does.
      if ((kind.bounded & bounded) == (direction == Direction.COVERING ? kind.bounded : bounded)) {
        found = kind.tree.find(box, direction, test);
        vainOffers += kind.tree.vainOffers();
      }
    }
    return found;
  }

  /** Takes on as many relations as the vain offers of one search would pay for. */
  private void review() {
    long affordable = vainOffers / searches / PRICE;
    searches = 0;
    vainOffers = 0;
    if (affordable <= axes.relations().size()) {
      return;
    }
    List<E> entries = new ArrayList<>();
    forEach(entries::add);
    entries.removeIf(TermIndex.Entry::isRemoved);
    Axes extended = axes.extendedFor(entries, affordable);
    if (extended != axes) {
      axes = extended;
      kinds.clear();
      entries.forEach(this::add);
    }
    size = entries.size();
  }

  void forEach(Consumer<E> action) {
    for (Kind<E> kind : kinds) {
      kind.tree.forEach(action);
    }
  }
}

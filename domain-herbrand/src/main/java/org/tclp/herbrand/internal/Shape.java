package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;

/** The entries that have the same functors, and differ only in their leaves. */
final class Shape<E extends TermIndex.Entry> {
  /** Each entry is in the layer of just the leaves where it has constants. */
  private final List<Layer<E>> exact = new ArrayList<>(1);

  /** Made on demand: the entries that have constants at those leaves, and at others too. */
  private final List<Layer<E>> stricter = new ArrayList<>(0);

  void add(E entry, Term[] leaves) {
    Layer<E> own = layerFor(leaves, exact);
    if (own == null) {
      own = new Layer<>(leaves);
      exact.add(own);
    }
    own.add(entry, leaves);
    for (int i = 0; i < stricter.size(); i++) {
      if (stricter.get(i).isLooserThan(leaves)) {
        stricter.get(i).add(entry, leaves);
      }
    }
  }

  /** The leaves are what the key has where the entries have theirs. */
  @Nullable E find(
      TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
    if (direction == Direction.COVERING) {
      for (int i = 0; i < exact.size(); i++) {
        E found = exact.get(i).find(key, leaves, direction, test);
        if (found != null) {
          return found;
        }
      }
      return null;
    }
    Layer<E> same = layerFor(leaves, exact);
    E found = same == null ? null : same.find(key, leaves, direction, test);
    return found != null ? found : stricterThan(leaves).find(key, leaves, direction, test);
  }

  private Layer<E> stricterThan(Term[] leaves) {
    Layer<E> known = layerFor(leaves, stricter);
    if (known != null) {
      return known;
    }
    Layer<E> gathered = new Layer<>(leaves);
    for (Layer<E> layer : exact) {
      if (gathered.isLooserThan(layer.model)) {
        layer.forEach(entry -> gathered.add(entry, Subterms.leaves(entry.terms())));
      }
    }
    stricter.add(gathered);
    return gathered;
  }

  private @Nullable Layer<E> layerFor(Term[] leaves, List<Layer<E>> layers) {
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i).isFor(leaves)) {
        return layers.get(i);
      }
    }
    return null;
  }
}

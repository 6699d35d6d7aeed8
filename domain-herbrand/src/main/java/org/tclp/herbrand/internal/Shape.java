package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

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
        for (Group<E> group : layer.groups.values()) {
          group.forEach(entry -> gathered.add(entry, Subterms.leaves(entry.terms())));
        }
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

  /** Entries grouped by the hash of their constants at some leaves. */
  private static final class Layer<E extends TermIndex.Entry> {
    /** Leaves that are constant just where this layer hashes. */
    final Term[] model;

    final Map<Integer, Group<E>> groups = new HashMap<>(2);
    private final int[] hashed;
    private final int[] open;

    Layer(Term[] model) {
      this.model = model;
      hashed = positions(model, true);
      open = positions(model, false);
    }

    private static int[] positions(Term[] leaves, boolean constant) {
      int[] positions = new int[leaves.length];
      int count = 0;
      for (int i = 0; i < leaves.length; i++) {
        if (Terms.isConstant(leaves[i]) == constant) {
          positions[count++] = i;
        }
      }
      return Arrays.copyOf(positions, count);
    }

    boolean isFor(Term[] leaves) {
      return constants(leaves, hashed) == hashed.length && constants(leaves, open) == 0;
    }

    boolean isLooserThan(Term[] leaves) {
      return constants(leaves, hashed) == hashed.length && constants(leaves, open) > 0;
    }

    private static int constants(Term[] leaves, int[] positions) {
      int count = 0;
      for (int position : positions) {
        count += Terms.isConstant(leaves[position]) ? 1 : 0;
      }
      return count;
    }

    void add(E entry, Term[] leaves) {
      Integer hash = hash(leaves);
      Group<E> group = groups.get(hash);
      if (group == null) {
        group = new Group<>();
        groups.put(hash, group);
      }
      group.add(entry, leaves, open);
    }

    @Nullable E find(
        TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
      Group<E> group = groups.isEmpty() ? null : groups.get(hash(leaves));
      return group == null ? null : group.find(key, leaves, open, direction, test);
    }

    private int hash(Term[] leaves) {
      int hash = 0;
      for (int position : hashed) {
        hash = Terms.mix(hash, leaves[position].hashCode());
      }
      return hash;
    }
  }
}

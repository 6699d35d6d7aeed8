package org.tclp.herbrand.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The entries that have the same functors, and differ only in their leaves. */
final class Shape<E extends TermIndex.Entry> {
  /** Each entry is in the layer of just the leaves where it has constants. */
  private final Map<BitSet, Layer<E>> exact = new LinkedHashMap<>(2);

  /** Made on demand: the entries that have constants at those leaves, and at others too. */
  private final Map<BitSet, Layer<E>> stricter = new LinkedHashMap<>(2);

  void add(E entry, Term[] leaves) {
    BitSet constants = constantsOf(leaves);
    exact.computeIfAbsent(constants, Layer::new).add(entry, leaves);
    for (Layer<E> layer : stricter.values()) {
      if (isProperSubset(layer.hashed, constants)) {
        layer.add(entry, leaves);
      }
    }
  }

  /** The leaves are what the key has where the entries have theirs. */
  @Nullable E find(
      TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
    if (direction == Direction.COVERING) {
      for (Layer<E> layer : exact.values()) {
        E found = layer.find(key, leaves, direction, test);
        if (found != null) {
          return found;
        }
      }
      return null;
    }
    BitSet constants = constantsOf(leaves);
    Layer<E> same = exact.get(constants);
    E found = same == null ? null : same.find(key, leaves, direction, test);
    return found != null
        ? found
        : stricter
            .computeIfAbsent(constants, this::gatherStricter)
            .find(key, leaves, direction, test);
  }

  private Layer<E> gatherStricter(BitSet constants) {
    Layer<E> gathered = new Layer<>(constants);
    for (Layer<E> layer : exact.values()) {
      if (isProperSubset(constants, layer.hashed)) {
        for (Group<E> group : layer.groups.values()) {
          group.forEach(entry -> gathered.add(entry, Subterms.leaves(entry.terms())));
        }
      }
    }
    return gathered;
  }

  private static BitSet constantsOf(Term[] leaves) {
    BitSet constants = new BitSet(leaves.length);
    for (int i = 0; i < leaves.length; i++) {
      constants.set(i, Terms.isConstant(leaves[i]));
    }
    return constants;
  }

  private static boolean isProperSubset(BitSet part, BitSet whole) {
    for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
      if (!whole.get(i)) {
        return false;
      }
    }
    return !part.equals(whole);
  }

  /** Entries grouped by the hash of their constants at some leaves. */
  private static final class Layer<E extends TermIndex.Entry> {
    final BitSet hashed;
    final Map<Integer, Group<E>> groups = new HashMap<>(2);

    Layer(BitSet hashed) {
      this.hashed = hashed;
    }

    void add(E entry, Term[] leaves) {
      groups.computeIfAbsent(hash(leaves), unused -> new Group<>()).add(entry, hashed);
    }

    @Nullable E find(
        TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
      Group<E> group = groups.get(hash(leaves));
      return group == null ? null : group.find(key, leaves, hashed, direction, test);
    }

    private int hash(Term[] leaves) {
      int hash = 0;
      for (int i = hashed.nextSetBit(0); i >= 0; i = hashed.nextSetBit(i + 1)) {
        hash = Terms.mix(hash, leaves[i].hashCode());
      }
      return hash;
    }
  }
}

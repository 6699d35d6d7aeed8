package org.tclp.herbrand.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Entries of one {@link Shape}, grouped by the hash of their constants at some leaves. */
final class Layer<E extends TermIndex.Entry> {
  /** Leaves that are constant just where this layer hashes. */
  final Term[] model;

  private final int[] hashed;
  private final int[] open;

  /** Open addressing. */
  private @Nullable Group<?>[] groups = new Group<?>[2];

  private int size;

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
    int hash = hash(leaves);
    Group<E> group = groupAt(placeOf(hash));
    if (group == null) {
      if (2 * ++size > groups.length) {
        grow();
      }
      group = new Group<>(hash);
      groups[placeOf(hash)] = group;
    }
    group.add(entry, leaves, open);
  }

  @Nullable E find(
      TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
    Group<E> group = size == 0 ? null : groupAt(placeOf(hash(leaves)));
    return group == null ? null : group.find(key, leaves, direction, test);
  }

  void forEach(Consumer<E> action) {
    for (int place = 0; place < groups.length; place++) {
      Group<E> group = groupAt(place);
      if (group != null) {
        group.forEach(action);
      }
    }
  }

  private int hash(Term[] leaves) {
    int hash = 0;
    for (int position : hashed) {
      hash = Terms.mix(hash, leaves[position].hashCode());
    }
    return hash;
  }

  private int placeOf(int hash) {
    int mask = groups.length - 1;
    int place = hash >>> Integer.numberOfLeadingZeros(mask);
    while (groups[place] != null && groups[place].hash != hash) {
      place = (place + 1) & mask;
    }
    return place;
  }

  @SuppressWarnings("unchecked") // Each was made for this layer.
  private @Nullable Group<E> groupAt(int place) {
    return (Group<E>) groups[place];
  }

  private void grow() {
    @Nullable Group<?>[] old = groups;
    groups = new Group<?>[2 * old.length];
    for (Group<?> group : old) {
      if (group != null) {
        groups[placeOf(group.hash)] = group;
      }
    }
  }
}

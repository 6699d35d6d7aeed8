package org.tclp.herbrand.internal;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;

/** Entries with the same functors and constants: two at most, or else a {@link Crowd}. */
final class Group<E extends TermIndex.Entry> {
  /** Of the constants. */
  final int hash;

  private @Nullable E newer;
  private @Nullable E older;
  private @Nullable Crowd<E> crowd;

  Group(int hash) {
    this.hash = hash;
  }

  @Nullable E find(
      TermIndex.Key key, Term[] leaves, Direction direction, Predicate<? super E> test) {
    if (crowd != null) {
      return crowd.find(key, leaves, direction, test);
    }
    return accepts(test, newer) ? newer : accepts(test, older) ? older : null;
  }

  private boolean accepts(Predicate<? super E> test, @Nullable E entry) {
    return entry != null && !entry.isRemoved() && test.test(entry);
  }

  /** The open leaves are those that the group's hash leaves out. */
  void add(E entry, Term[] leaves, int[] open) {
    if (crowd == null) {
      E second = newer == null || newer.isRemoved() ? null : newer;
      E third = older == null || older.isRemoved() ? null : older;
      if (second == null || third == null) {
        newer = entry;
        older = second == null ? third : second;
        return;
      }
      crowd = new Crowd<>(open);
      crowd.add(third);
      crowd.add(second);
      newer = null;
      older = null;
    }
    crowd.add(entry, leaves);
  }

  void forEach(Consumer<E> action) {
    if (older != null) {
      action.accept(older);
    }
    if (newer != null) {
      action.accept(newer);
    }
    if (crowd != null) {
      crowd.forEach(action);
    }
  }
}

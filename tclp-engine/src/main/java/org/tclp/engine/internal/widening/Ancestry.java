package org.tclp.engine.internal.widening;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.store.Tuple;

/** For each predicate, the newest call among a generator and those that led to it. Immutable. */
public final class Ancestry {
  private final CallWidening predicate;
  private final Ancestor newest;
  private final @Nullable Ancestry others;

  private Ancestry(CallWidening predicate, Ancestor newest, @Nullable Ancestry others) {
    this.predicate = predicate;
    this.newest = newest;
    this.others = others;
  }

  /** The call that was added last. */
  public Tuple call() {
    return newest.call;
  }

  static @Nullable Ancestor find(@Nullable Ancestry ancestry, CallWidening predicate) {
    Ancestry link = ancestry;
    while (link != null && link.predicate != predicate) {
      link = link.others;
    }
    return link == null ? null : link.newest;
  }

  static Ancestry with(@Nullable Ancestry ancestry, CallWidening predicate, Ancestor newest) {
    Ancestry others = ancestry;
    if (find(ancestry, predicate) != null) {
      Deque<Ancestry> newer = new ArrayDeque<>();
      Ancestry link = Objects.requireNonNull(ancestry);
      for (; link.predicate != predicate; link = Objects.requireNonNull(link.others)) {
        newer.push(link);
      }
      others = link.others;
      for (Ancestry kept : newer) {
        others = new Ancestry(kept.predicate, kept.newest, others);
      }
    }
    return new Ancestry(predicate, newest, others);
  }
}

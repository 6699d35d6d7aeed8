package org.tclp.engine.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** One use of a clause: the values of its slots, and where to go when its body succeeds. */
public final class Frame {
  final Term[] values;
  private final @Nullable Site caller;
  private final @Nullable Frame parent;

  /** What a cut goes back to. A resumed frame has none, as no cut can follow a suspension. */
  final @Nullable Choice cut;

  /** Whether some call that this frame is part of is {@linkplain Site#guarded guarded}. */
  final boolean guarded;

  Frame(Term[] values, Site caller, Frame parent, @Nullable Choice cut) {
    this.values = values;
    this.caller = caller;
    this.parent = parent;
    this.cut = cut;
    guarded = caller.guarded || parent.guarded;
  }

  /** The frame at the root of a tree. */
  public Frame(Term[] values, boolean guarded) {
    this.values = values;
    this.guarded = guarded;
    caller = null;
    parent = null;
    cut = null;
  }

  public Term[] values() {
    return values;
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** The call that this frame answers. Not for a root. */
  public Site caller() {
    return Objects.requireNonNull(caller);
  }

  /** The frame of that call. Not for a root. */
  public Frame parent() {
    return Objects.requireNonNull(parent);
  }
}

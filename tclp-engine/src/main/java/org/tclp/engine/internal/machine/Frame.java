package org.tclp.engine.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** One use of a clause: the values of its slots, and where to go when its body succeeds. */
public sealed class Frame {
  private static final Term[] NO_VALUES = {};

  final Term[] values;
  private final @Nullable Site caller;
  private final @Nullable Frame parent;

  /** What a cut goes back to, or null if that choice is gone. */
  final @Nullable Choice cut;

  /** The {@link Guards} of the calls that this frame is part of. */
  final byte guards;

  /** The bits of the {@link Excuse}s that hold. */
  private short excused;

  Frame(Term[] values, Site caller, Frame parent, Choice cut) {
    this(values, caller, parent, cut, caller.guardsIn(parent));
  }

  /** The frame at the root of a tree. */
  Frame(Term[] values, int guards) {
    this(values, null, null, null, guards);
  }

  private Frame(
      Term[] values,
      @Nullable Site caller,
      @Nullable Frame parent,
      @Nullable Choice cut,
      int guards) {
    this.values = values;
    this.caller = caller;
    this.parent = parent;
    this.cut = cut;
    this.guards = (byte) guards;
  }

  void excuse(int bit, boolean holds) {
    excused = (short) (holds ? excused | bit : excused & ~bit);
  }

  boolean excuses(int bits) {
    return (bits & ~excused) == 0;
  }

  /** The frame whose choices count as this one's own. */
  Frame identity() {
    return this;
  }

  /** A frame with no values and no parent, from which {@link Copy copies} can be made. */
  Copy outline(boolean keepsChoices) {
    return new Copy(NO_VALUES, null, this, keepsChoices ? identity() : null);
  }

  /** A frame of a resumed {@link Continuation}. */
  static final class Copy extends Frame {
    /** The frame that was copied, if its choices are still there. */
    private final @Nullable Frame original;

    private Copy(Term[] values, @Nullable Frame parent, Frame model, @Nullable Frame original) {
      super(values, model.caller, parent, original == null ? null : original.cut, model.guards);
      this.original = original;
      super.excused = model.excused;
    }

    Copy with(Term[] values, @Nullable Frame parent) {
      return new Copy(values, parent, this, original);
    }

    @Override
    Frame identity() {
      return original == null ? this : original;
    }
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

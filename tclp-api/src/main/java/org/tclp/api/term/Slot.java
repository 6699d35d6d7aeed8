package org.tclp.api.term;

import org.jspecify.annotations.Nullable;

/** A numbered variable of a stored term or constraint. Numbers start at 0. */
public final class Slot extends Term {
  private static final Slot[] FIRST = new Slot[256];

  static {
    for (int i = 0; i < FIRST.length; i++) {
      FIRST[i] = new Slot(i);
    }
  }

  private final int index;

  /** The slot with that number. {@link #of} is cheaper. */
  public Slot(int index) {
    this.index = index;
  }

  /** Its number. */
  public int index() {
    return index;
  }

  /** The slot with that number, shared if it is a small one. */
  public static Slot of(int index) {
    return index < FIRST.length ? FIRST[index] : new Slot(index);
  }

  /** The slots numbered from 0 to {@code count - 1}: the substitution that changes nothing. */
  public static Term[] first(int count) {
    Term[] slots = new Term[count];
    for (int i = 0; i < count; i++) {
      slots[i] = of(i);
    }
    return slots;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot slot && slot.index == index;
  }

  @Override
  public int hashCode() {
    return ~index;
  }

  @Override
  public String toString() {
    return "_" + index;
  }
}

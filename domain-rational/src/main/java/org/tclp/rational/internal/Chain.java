package org.tclp.rational.internal;

import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its head, so that backtracking restores one reference. */
record Chain<T>(T head, @Nullable Chain<T> tail, int length) {
  static <T> Chain<T> push(T head, @Nullable Chain<T> tail) {
    return new Chain<>(head, tail, lengthOf(tail) + 1);
  }

  static int lengthOf(@Nullable Chain<?> chain) {
    return chain == null ? 0 : chain.length;
  }
}

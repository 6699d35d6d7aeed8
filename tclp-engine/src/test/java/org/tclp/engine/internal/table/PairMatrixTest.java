package org.tclp.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.tclp.api.term.Rational;

class PairMatrixTest {
  private static final int PAIRS = 1 << 18;

  private static boolean turnsSparse(IntUnaryOperator first, IntUnaryOperator second) {
    PairMatrix matrix = new PairMatrix();
    for (int i = 0; i < PAIRS; i++) {
      matrix.add(Rational.of(first.applyAsInt(i)), Rational.of(second.applyAsInt(i)));
      if (matrix.isSparse(i + 1)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void isGivenUpWhereItWouldTakeMoreMemoryThanAHashSet() {
    assertThat(turnsSparse(i -> i / 512, i -> i % 512)).as("a grid").isFalse();
    assertThat(turnsSparse(i -> i, i -> i)).as("a diagonal").isTrue();
    assertThat(turnsSparse(i -> i, i -> i % 3)).as("a row for each pair").isTrue();
  }
}

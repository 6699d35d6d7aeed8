package org.tclp.engine.internal.widening;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * How large a stored term is. Only finitely many terms have a given size and {@code computed}.
 *
 * @param size the number of compound terms in it
 * @param magnitude of all its numbers, numerators and denominators added up
 * @param computed the same, of the numbers that the program does not mention
 */
record Weight(long size, BigInteger magnitude, BigInteger computed) {
  static Weight of(Term term, ProgramNumbers mentioned) {
    long size = 0;
    BigInteger magnitude = BigInteger.ZERO;
    BigInteger computed = BigInteger.ZERO;
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Struct struct) {
        size++;
        Collections.addAll(pending, struct.args());
      } else if (next instanceof Num number && isFinite(number)) {
        BigInteger own = number.exact().numerator().abs().add(number.exact().denominator());
        magnitude = magnitude.add(own);
        computed = mentioned.contains(number) ? computed : computed.add(own);
      }
    }
    return new Weight(size, magnitude, computed);
  }

  private static boolean isFinite(Num number) {
    return number instanceof Rational || Double.isFinite(number.doubleValue());
  }

  /** Positive if this has grown from the other, negative if it has shrunk, and otherwise 0. */
  int growthFrom(Weight earlier) {
    if (size != earlier.size) {
      return Long.compare(size, earlier.size);
    }
    if (magnitude.compareTo(earlier.magnitude) < 0) {
      return -1;
    }
    return computed.compareTo(earlier.computed) > 0 ? 1 : 0;
  }
}

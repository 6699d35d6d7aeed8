package org.tclp.api.term;

import java.math.BigInteger;

/**
 * Lehmer's greatest common divisor. It runs Euclid's algorithm on the leading bits, and applies
 * many steps to the whole numbers at once, where {@link BigInteger#gcd} takes them bit by bit.
 */
final class Lehmer {
  /** Few enough that no sum of a leading part and a cofactor overflows. */
  private static final int LEADING_BITS = 61;

  /** Up to this length the library's method, which works in place, is the faster. */
  private static final int SHORT_BITS = 768;

  private Lehmer() {}

  static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() > SHORT_BITS) {
      int shift = larger.bitLength() - LEADING_BITS;
      Steps steps =
          Steps.of(larger.shiftRight(shift).longValue(), smaller.shiftRight(shift).longValue());
      BigInteger next =
          steps.b == 0 ? larger.mod(smaller) : combine(steps.c, larger, steps.d, smaller);
      larger = steps.b == 0 ? smaller : combine(steps.a, larger, steps.b, smaller);
      smaller = next;
    }
    return larger.gcd(smaller);
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }

  /** The steps that take (x, y) to (ax + by, cx + dy). There are none if b is 0. */
  private record Steps(long a, long b, long c, long d) {
    /** As many steps as have the same quotient whatever bits follow the leading ones. */
    static Steps of(long larger, long smaller) {
      Steps steps = new Steps(1, 0, 0, 1);
      long x = larger;
      long y = smaller;
      while (y + steps.c != 0 && y + steps.d != 0) {
        long quotient = (x + steps.a) / (y + steps.c);
        if (quotient != (x + steps.b) / (y + steps.d)) {
          break;
        }
        steps =
            new Steps(steps.c, steps.d, steps.a - quotient * steps.c, steps.b - quotient * steps.d);
        long rest = x - quotient * y;
        x = y;
        y = rest;
      }
      return steps;
    }
  }
}

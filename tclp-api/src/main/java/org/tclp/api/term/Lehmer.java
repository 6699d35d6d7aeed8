package org.tclp.api.term;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Lehmer's greatest common divisor. It runs Euclid's algorithm on the leading bits, and applies
 * many steps to the whole numbers at once, where {@link BigInteger#gcd} takes them bit by bit.
 */
final class Lehmer {
  /** Few enough that the cofactors, which stay below the square root, have 31 bits. */
  private static final int LEADING_BITS = 62;

  // Words of 32 bits, the least significant first.
  private final int[] larger;
  private final int[] smaller;
  private int length;

  private Lehmer(BigInteger larger, BigInteger smaller) {
    length = (larger.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
    this.larger = words(larger, length);
    this.smaller = words(smaller, length);
  }

  static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() > Long.SIZE) {
      Lehmer pair = new Lehmer(smaller, larger.mod(smaller));
      pair.reduce();
      larger = pair.number(pair.larger);
      smaller = pair.number(pair.smaller);
    }
    return larger.gcd(smaller);
  }

  /** Goes on until the numbers are short, or a quotient needs a division of the whole of them. */
  private void reduce() {
    while (length > 2 && leap()) {
      while (larger[length - 1] == 0) {
        length--;
      }
    }
  }

  /** Takes the steps whose quotients are the same whatever bits follow the leading ones. */
  private boolean leap() {
    int zeros = Integer.numberOfLeadingZeros(larger[length - 1]);
    long x = leading(larger, zeros);
    long y = leading(smaller, zeros);
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y != 0) {
      long quotient = x / y;
      long rest = x - quotient * y;
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      // Jebelean's condition.
      if (rest < Math.abs(nextD) || y - rest < Math.abs(nextD - d)) {
        break;
      }
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      x = y;
      y = rest;
    }
    combine(a, b, c, d);
    return b != 0;
  }

  private long leading(int[] words, int zeros) {
    long top = (long) words[length - 1] << Integer.SIZE | Integer.toUnsignedLong(words[length - 2]);
    long next = Integer.toUnsignedLong(words[length - 3]);
    return (top << zeros | next >>> (Integer.SIZE - zeros)) >>> (Long.SIZE - LEADING_BITS);
  }

  /**
   * Takes (x, y) to (ax + by, cx + dy). The products of a sum differ in sign, so it fits a long.
   */
  private void combine(long a, long b, long c, long d) {
    long first = 0;
    long second = 0;
    for (int i = 0; i < length; i++) {
      long x = Integer.toUnsignedLong(larger[i]);
      long y = Integer.toUnsignedLong(smaller[i]);
      first = a * x + b * y + (first >> Integer.SIZE);
      second = c * x + d * y + (second >> Integer.SIZE);
      larger[i] = (int) first;
      smaller[i] = (int) second;
    }
  }

  private static int[] words(BigInteger number, int length) {
    byte[] bytes = number.toByteArray();
    int[] words = new int[length];
    for (int i = Math.min(bytes.length, length * Integer.BYTES) - 1; i >= 0; i--) {
      int word = i / Integer.BYTES;
      words[word] = words[word] << Byte.SIZE | Byte.toUnsignedInt(bytes[bytes.length - 1 - i]);
    }
    return words;
  }

  private BigInteger number(int[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(length * Integer.BYTES);
    for (int i = length - 1; i >= 0; i--) {
      bytes.putInt(words[i]);
    }
    return new BigInteger(1, bytes.array());
  }
}

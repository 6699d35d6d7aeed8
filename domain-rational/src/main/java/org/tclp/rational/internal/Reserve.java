package org.tclp.rational.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * The slabs that a {@link LinearProgram} keeps out of its tableau until a point violates them. They
 * are tested in integers, because to reduce a long fraction costs far more than to multiply it.
 */
final class Reserve {
  /**
   * A scan that follows a chain of ever tighter slabs would take them all, so the order is mixed.
   */
  private final List<Entry> order = new ArrayList<>();

  private final Entry[] entries;

  /** None of the slabs is in reserve at first. */
  Reserve(Slab[] slabs) {
    entries = new Entry[slabs.length];
    for (int i = 0; i < slabs.length; i++) {
      entries[i] = new Entry(i, slabs[i].direction());
      order.add(entries[i]);
    }
    Collections.shuffle(order, new Random(slabs.length));
  }

  /** Keeps a slab, by its number, with its present ends. */
  void put(int slab, Interval ends) {
    entries[slab].ends = ends;
  }

  void take(int slab) {
    put(slab, Interval.ALL);
  }

  /** The number of a slab that does not hold the point, or -1. */
  int excluding(Delta[] point) {
    Scaled real = Scaled.of(point.length, i -> point[i].real());
    Scaled tiny = Scaled.of(point.length, i -> point[i].tiny());
    return find(entry -> entry.excludes(real, tiny));
  }

  /** The number of a slab that has an end in a direction, or -1. */
  int blocking(Rational[] direction) {
    Scaled scaled = Scaled.of(direction.length, i -> direction[i]);
    return find(entry -> entry.blocks(scaled));
  }

  private int find(Predicate<Entry> test) {
    for (Entry entry : order) {
      if (!entry.ends.isAll() && test.test(entry)) {
        return entry.slab;
      }
    }
    return -1;
  }

  /** Fractions with one positive denominator. */
  private record Scaled(List<BigInteger> tops, BigInteger bottom) {
    static Scaled of(int count, IntFunction<Rational> fractions) {
      Rational unit = Rational.ONE;
      for (int i = 0; i < count; i++) {
        unit = unit.gcd(fractions.apply(i));
      }
      List<BigInteger> tops = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        Rational fraction = fractions.apply(i);
        tops.add(unit.denominator().divide(fraction.denominator()).multiply(fraction.numerator()));
      }
      return new Scaled(tops, unit.denominator());
    }
  }

  private static final class Entry {
    final int slab;
    final LinearForm direction;
    final Scaled coefficients;
    Interval ends = Interval.ALL;

    Entry(int slab, LinearForm direction) {
      this.slab = slab;
      this.direction = direction;
      this.coefficients = Scaled.of(direction.size(), direction::coefficientAt);
    }

    boolean blocks(Scaled way) {
      int sign = topAt(way).signum();
      return sign != 0 && (sign > 0 ? ends.upper() : ends.lower()) != null;
    }

    boolean excludes(Scaled real, Scaled tiny) {
      BigInteger top = topAt(real);
      return (ends.lower() != null
              && compare(top, real, tiny, ends.lower()) < (ends.lowerOpen() ? 1 : 0))
          || (ends.upper() != null
              && compare(top, real, tiny, ends.upper()) > (ends.upperOpen() ? -1 : 0));
    }

    private int compare(BigInteger top, Scaled real, Scaled tiny, Rational end) {
      BigInteger scaledEnd = end.numerator().multiply(coefficients.bottom).multiply(real.bottom);
      int order = top.multiply(end.denominator()).compareTo(scaledEnd);
      return order != 0 ? order : topAt(tiny).signum();
    }

    /** The direction's value at a point, times the denominators of both. */
    private BigInteger topAt(Scaled point) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < direction.size(); i++) {
        sum = sum.add(coefficients.tops.get(i).multiply(point.tops.get(direction.variableAt(i))));
      }
      return sum;
    }
  }
}

package org.tclp.engine.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.NumberKinds;

/**
 * A growing list of ints and constants. A small integer is held in place, so that reading it
 * follows no pointer and the collector has nothing to trace.
 */
final class Cells {
  private static final int PAGE_BITS = 14;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
  private static final long LARGEST_IN_PLACE = Integer.MAX_VALUE >> 1;

  /** The code of a small integer is odd. Any other is twice the constant's place here. */
  private final List<Term> others = new ArrayList<>();

  private int[][] pages = {};
  private int size;

  int size() {
    return size;
  }

  int intAt(int place) {
    return pages[place >>> PAGE_BITS][place & PAGE_MASK];
  }

  Term constantAt(int place) {
    int code = intAt(place);
    return (code & 1) == 1 ? Rational.of(code >> 1) : others.get(code >>> 1);
  }

  /** Whether that very constant is at a place: 2.0 is not 2 here. */
  boolean has(int place, Term constant) {
    int code = intAt(place);
    return (code & 1) == 1
        ? constant instanceof Rational number && isSmall(number) && number.longValue() == code >> 1
        : NumberKinds.areSame(others.get(code >>> 1), constant);
  }

  void add(int value) {
    if (size >>> PAGE_BITS == pages.length) {
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[pages.length - 1] = new int[PAGE_MASK + 1];
    }
    pages[size >>> PAGE_BITS][size & PAGE_MASK] = value;
    size++;
  }

  void add(Term constant) {
    if (constant instanceof Rational number && isSmall(number)) {
      add(2 * (int) number.longValue() + 1);
    } else {
      add(others.size() << 1);
      others.add(constant);
    }
  }

  private static boolean isSmall(Rational number) {
    return number.isLong() && Math.abs(number.longValue()) <= LARGEST_IN_PLACE;
  }
}

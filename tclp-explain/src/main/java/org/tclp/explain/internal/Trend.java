package org.tclp.explain.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.event.Literal;

/** How one argument, or the constraints, of a sequence of calls or answers changes along it. */
final class Trend {
  private static final int WINDOW = 8;

  /** Terms may multiply by this factor before they get larger. */
  private static final int BRANCHING = 32;

  private final int length;
  private final int window;
  private final IntFunction<Term> part;

  private Trend(int length, IntFunction<Term> part) {
    this.length = length;
    this.part = part;
    window = Math.min(WINDOW, length / 8);
  }

  /** One for each argument, and then one for the constraints, of a sequence of eight or more. */
  static List<Trend> ofEachPart(int length, IntFunction<Literal> member) {
    Map<Integer, List<Term>> parts = new HashMap<>();
    IntFunction<List<Term>> partsAt =
        i -> parts.computeIfAbsent(i, unused -> partsOf(member.apply(i)));
    List<Trend> trends = new ArrayList<>();
    for (int i = 0; i < partsAt.apply(0).size(); i++) {
      int position = i;
      trends.add(new Trend(length, at -> partsAt.apply(at).get(position)));
    }
    return trends;
  }

  private static List<Term> partsOf(Literal literal) {
    List<Term> parts = new ArrayList<>();
    if (literal.term() instanceof Struct goal) {
      Collections.addAll(parts, goal.args());
    }
    parts.add(Terms.list(literal.constraints()));
    return parts;
  }

  /** The height below which a number may yet meet a bound of the call or of the program. */
  static Rational limit(Literal call, Num inProgram) {
    return heights(Terms.list(partsOf(call))).reduce(height(inProgram), Trend::greater);
  }

  /** Without a recursion to explain it, one step in size is not enough. */
  boolean termsGrow(boolean mayBeEndless) {
    int first = size(window);
    int early = size(Math.max(2 * window, length / BRANCHING));
    int last = size(length);
    boolean beyondCounting = last == Short.MAX_VALUE && first < last;
    return beyondCounting || (early < last && (mayBeEndless || first < early));
  }

  boolean climbsPast(Rational limit) {
    return isSteady(1)
        && before(length).flatMap(Trend::heights).anyMatch(height -> height.compareTo(limit) > 0);
  }

  boolean countsDown() {
    return part.apply(length - 1) instanceof Num && isSteady(-1);
  }

  /** Whether the numbers have moved that way each time that the sequence has doubled. */
  private boolean isSteady(int direction) {
    for (int end = length; end / 2 >= length / 8 && end > 1; end /= 2) {
      if (Integer.signum(totalHeight(end).compareTo(totalHeight(end / 2))) != direction) {
        return false;
      }
    }
    return true;
  }

  private int size(int end) {
    return before(end)
        .mapToInt(term -> term instanceof Struct struct ? struct.size() : 0)
        .max()
        .orElse(0);
  }

  private Rational totalHeight(int end) {
    return before(end)
        .map(term -> heights(term).reduce(Rational.ZERO, Rational::add))
        .reduce(Rational.ZERO, Trend::greater);
  }

  private Stream<Term> before(int end) {
    return IntStream.range(end - window, end).mapToObj(part);
  }

  private static Stream<Rational> heights(Term whole) {
    List<Rational> heights = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    for (int budget = Short.MAX_VALUE; budget > 0 && !pending.isEmpty(); budget--) {
      Term term = pending.pop();
      if (term instanceof Struct struct) {
        Collections.addAll(pending, struct.args());
      } else if (term instanceof Num number) {
        heights.add(height(number));
      }
    }
    return heights.stream();
  }

  /** Only finitely many numbers are below a height, so fractions that converge climb too. */
  private static Rational height(Num number) {
    if (number instanceof Rational exact) {
      return Rational.of(
          exact.isInteger()
              ? exact.numerator().abs()
              : exact.numerator().abs().max(exact.denominator()));
    }
    return Double.isFinite(number.doubleValue()) ? number.exact().abs() : Rational.ZERO;
  }

  private static Rational greater(Rational first, Rational second) {
    return first.compareTo(second) < 0 ? second : first;
  }
}

package org.tclp.fd.internal.propagator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;
import org.tclp.fd.internal.number.Operation;

/** Z is a function of X and Y. A function of one argument has it as both. */
abstract class Functional extends Propagator {
  /** Up to this many values of an argument are tried one by one. */
  private static final int MOST_TRIED = 256;

  final Operation operation;
  final Variable x;
  final Variable y;
  final Variable z;

  Functional(Event event, Operation operation, Variable x, Variable y, Variable z) {
    super(event, x == y ? new Variable[] {x, z} : new Variable[] {x, y, z});
    this.operation = operation;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @Override
  protected final boolean propagate() {
    if (x.isFixed() && y.isFixed()) {
      Int value = operation.apply(x.low(), y.low());
      return value != null && retire() && z.fix(value);
    }
    return narrow();
  }

  /** Narrows the variables while an argument is not fixed. */
  abstract boolean narrow();

  /** If one argument is left, with few values, keeps those that give a value of Z. */
  final boolean tryEachValue() {
    Variable free = x.isFixed() ? y : x;
    if (!(x == y || x.isFixed() || y.isFixed()) || free.values().size() > MOST_TRIED) {
      return true;
    }
    Intervals arguments = new Intervals();
    List<Int> results = new ArrayList<>();
    for (Int value : free.values().members()) {
      Int result = operation.apply(x == free ? value : x.low(), y == free ? value : y.low());
      if (result != null && z.values().contains(result)) {
        arguments.add(value);
        results.add(result);
      }
    }
    IntSet image = Intervals.ofValues(results);
    return free.keep(arguments.toSet()) && z.keep(image) && (!image.isSingleton() || retire());
  }

  /** The interval between the least and the greatest value of a function at four corners. */
  static IntSet corners(IntSet first, IntSet second, BinaryOperator<Int> function) {
    Int a = function.apply(first.low(), second.low());
    Int b = function.apply(first.low(), second.high());
    Int c = function.apply(first.high(), second.low());
    Int d = function.apply(first.high(), second.high());
    return IntSet.range(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)));
  }

  /** The union of the images of the negative and the positive part of a divisor. */
  static IntSet bySign(IntSet divisor, UnaryOperator<IntSet> image) {
    IntSet negative = divisor.between(Int.INF, Int.MINUS_ONE);
    IntSet positive = divisor.between(Int.ONE, Int.SUP);
    if (negative.isEmpty() || positive.isEmpty()) {
      IntSet only = negative.isEmpty() ? positive : negative;
      return only.isEmpty() ? only : image.apply(only);
    }
    return image.apply(negative).union(image.apply(positive));
  }

  /** Keeps the values whose magnitude is at most a bound. */
  static boolean within(Variable variable, Int bound) {
    return variable.keep(bound.negate(), bound);
  }
}

package org.tclp.engine.internal.builtin;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;

/** Relations on whole numbers, and the length of a list. */
final class Counting {
  private Counting() {}

  static void define(Registry registry) {
    registry.define("between", 3, Purity.MODED, Counting::between);
    registry.define("succ", 2, Purity.MODED, Counting::successor);
    registry.define("plus", 3, Purity.MODED, Counting::plus);
    registry.define("length", 2, Purity.PURE, Counting::length);
  }

  private static boolean between(Context context, Term[] args) {
    Rational low = Arguments.integer(args[0]);
    boolean endless =
        args[1] instanceof Atom word
            && (word.name().equals("inf") || word.name().equals("infinite"));
    Rational high = endless ? null : Arguments.integer(args[1]);
    if (!(args[2] instanceof Var)) {
      Rational value = Arguments.integer(args[2]);
      return low.compareTo(value) <= 0 && (high == null || value.compareTo(high) <= 0);
    }
    return context.unifyWithEach(args[2], new Range(low, high));
  }

  private static boolean successor(Context context, Term[] args) {
    if (args[0] instanceof Var) {
      Rational after = Arguments.natural(args[1]);
      return !after.isZero() && context.unify(args[0], after.subtract(Rational.ONE));
    }
    Rational after = Arguments.natural(args[0]).add(Rational.ONE);
    return context.unify(args[1] instanceof Var ? args[1] : Arguments.natural(args[1]), after);
  }

  private static boolean plus(Context context, Term[] args) {
    int unknown = args[0] instanceof Var ? 0 : args[1] instanceof Var ? 1 : 2;
    Term value =
        unknown == 2
            ? Struct.of("+", Arguments.number(args[0]), Arguments.number(args[1]))
            : Struct.of("-", Arguments.number(args[2]), Arguments.number(args[1 - unknown]));
    return context.unify(args[unknown], Arithmetic.evaluate(value));
  }

  private static boolean length(Context context, Term[] args) {
    int wanted = args[1] instanceof Var ? -1 : Arguments.count(args[1]);
    int known = 0;
    Term rest = args[0];
    for (; rest instanceof Struct cell && cell.is(Atom.CONS, 2); known++) {
      rest = cell.arg(1);
    }
    if (rest == Atom.NIL) {
      return context.unify(args[1], Rational.of(known));
    }
    if (!(rest instanceof Var tail)) {
      throw ProgramException.type("list", args[0]);
    }
    if (wanted >= 0) {
      return wanted >= known && context.unify(tail, blankList(context, wanted - known));
    }
    int shortest = known;
    return tail != args[1]
        && context.choose(
            IntStream.iterate(0, more -> more + 1)
                .<BooleanSupplier>mapToObj(
                    more ->
                        () ->
                            context.unify(tail, blankList(context, more))
                                && context.unify(args[1], Rational.of(shortest + (long) more)))
                .iterator());
  }

  private static Term blankList(Context context, int length) {
    return Terms.list(Arrays.asList(Copies.newVariables(context, length)));
  }

  /** The integers from one to another, or without end. */
  private static final class Range implements Iterator<Term> {
    private final @Nullable Rational last;
    private Rational next;

    Range(Rational first, @Nullable Rational last) {
      this.next = first;
      this.last = last;
    }

    @Override
    public boolean hasNext() {
      return last == null || next.compareTo(last) <= 0;
    }

    @Override
    public Term next() {
      Rational value = next;
      next = next.add(Rational.ONE);
      return value;
    }
  }
}

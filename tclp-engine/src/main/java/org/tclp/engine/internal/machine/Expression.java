package org.tclp.engine.internal.machine;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.store.Templates;

/** Compiled arithmetic, which builds no term. */
abstract class Expression {
  private static final int DEEPEST = 32;

  abstract Num value(Term[] values, Bindings bindings);

  static Expression of(Term stored) {
    return of(stored, 0);
  }

  private static Expression of(Term stored, int depth) {
    if (stored instanceof Struct struct && depth < DEEPEST) {
      UnaryOperator<Num> unary = struct.arity() == 1 ? Arithmetic.unary(struct.name()) : null;
      if (unary != null) {
        return new Unary(unary, of(struct.arg(0), depth + 1));
      }
      BinaryOperator<Num> binary = struct.arity() == 2 ? Arithmetic.binary(struct.name()) : null;
      if (binary != null) {
        return new Binary(binary, of(struct.arg(0), depth + 1), of(struct.arg(1), depth + 1));
      }
    }
    return new Operand(stored);
  }

  private static final class Operand extends Expression {
    private final Term stored;

    Operand(Term stored) {
      this.stored = stored;
    }

    @Override
    Num value(Term[] values, Bindings bindings) {
      Term live = Templates.build(stored, values, bindings);
      return live instanceof Rational number ? number : Arithmetic.evaluate(live);
    }
  }

  private static final class Unary extends Expression {
    private final UnaryOperator<Num> function;
    private final Expression operand;

    Unary(UnaryOperator<Num> function, Expression operand) {
      this.function = function;
      this.operand = operand;
    }

    @Override
    Num value(Term[] values, Bindings bindings) {
      return function.apply(operand.value(values, bindings));
    }
  }

  private static final class Binary extends Expression {
    private final BinaryOperator<Num> function;
    private final Expression left;
    private final Expression right;

    Binary(BinaryOperator<Num> function, Expression left, Expression right) {
      this.function = function;
      this.left = left;
      this.right = right;
    }

    @Override
    Num value(Term[] values, Bindings bindings) {
      return function.apply(left.value(values, bindings), right.value(values, bindings));
    }
  }
}

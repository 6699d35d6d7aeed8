package org.tclp.engine.internal.machine;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.arithmetic.SmallIntegers;
import org.tclp.engine.internal.machine.Assembler.Local;

/**
 * Writes the code for expressions, twice: first on {@link SmallIntegers}, and then on numbers of
 * any kind, for when a value turns out not to be small.
 */
final class ArithmeticCode {
  private final Assembler code;
  private final SlotCode slots;
  private final TermCode terms;

  ArithmeticCode(Assembler code, SlotCode slots, TermCode terms) {
    this.code = code;
    this.slots = slots;
    this.terms = terms;
  }

  /**
   * Pushes the value of an expression.
   *
   * @param blame writes what must come before any error
   */
  void evaluate(Term stored, Runnable blame) {
    Label notSmall = new Label();
    Label evaluated = new Label();
    if (mayBeSmall(stored)) {
      evaluateSmall(stored, notSmall);
      code.goTo(evaluated);
    }
    code.mark(notSmall);
    blame.run();
    pushNumber(stored);
    code.mark(evaluated);
  }

  /** Goes on only if the comparison holds. */
  void compare(Comparison comparison, Label otherwise, Runnable blame) {
    Term left = comparison.stored.arg(0);
    Term right = comparison.stored.arg(1);
    int ifFalse = jumpUnless(comparison.relation);
    Label notSmall = new Label();
    Label holds = new Label();
    if (mayBeSmall(left) && mayBeSmall(right)) {
      compareSmall(left, comparison.relation, right, otherwise, notSmall);
      code.goTo(holds);
    }
    code.mark(notSmall);
    blame.run();
    pushNumber(left);
    pushNumber(right);
    code.call(Arithmetic.class, "compare").jump(ifFalse, otherwise).mark(holds);
  }

  /** Pushes the value of an expression that {@link #mayBeSmall}, if it is. */
  void evaluateSmall(Term stored, Label notSmall) {
    code.load(small(stored, notSmall)).call(SmallIntegers.class, "termFor");
  }

  /** Goes on if two expressions that {@link #mayBeSmall} are, and stand in the relation. */
  void compareSmall(Term left, Relation relation, Term right, Label otherwise, Label notSmall) {
    code.load(small(left, notSmall), small(right, notSmall));
    code.op(Opcodes.LCMP).jump(jumpUnless(relation), otherwise);
  }

  private static int jumpUnless(Relation relation) {
    return switch (relation) {
      case LESS -> Opcodes.IFGE;
      case AT_MOST -> Opcodes.IFGT;
      case GREATER -> Opcodes.IFLE;
      case AT_LEAST -> Opcodes.IFLT;
      case EQUAL -> Opcodes.IFNE;
      case NOT_EQUAL -> Opcodes.IFEQ;
    };
  }

  boolean mayBeSmall(Term stored) {
    if (!(stored instanceof Struct struct)) {
      return stored instanceof Slot slot
          ? !slots.isUnset(slot)
          : SmallIntegers.valueOf(stored) != SmallIntegers.NONE;
    }
    return switch (struct.arity()) {
      case 1 -> SmallIntegers.unary(struct.name()) != null && mayBeSmall(struct.arg(0));
      case 2 ->
          SmallIntegers.binary(struct.name()) != null
              && mayBeSmall(struct.arg(0))
              && mayBeSmall(struct.arg(1));
      default -> false;
    };
  }

  private Local small(Term stored, Label notSmall) {
    if (stored instanceof Slot slot) {
      slots.push(slot);
      code.call(SmallIntegers.class, "valueOf");
    } else if (!(stored instanceof Struct struct)) {
      return code.pushLong(SmallIntegers.valueOf(stored)).keep(long.class);
    } else if (struct.arity() == 1) {
      Local operand = small(struct.arg(0), notSmall);
      code.constant(
          Objects.requireNonNull(SmallIntegers.unary(struct.name())), LongUnaryOperator.class);
      code.load(operand).call(LongUnaryOperator.class, "applyAsLong");
    } else {
      Local left = small(struct.arg(0), notSmall);
      Local right = small(struct.arg(1), notSmall);
      code.constant(
          Objects.requireNonNull(SmallIntegers.binary(struct.name())), LongBinaryOperator.class);
      code.load(left, right).call(LongBinaryOperator.class, "applyAsLong");
    }
    Local value = code.keep(long.class);
    code.load(value).pushLong(SmallIntegers.NONE).op(Opcodes.LCMP).jump(Opcodes.IFEQ, notSmall);
    return value;
  }

  private void pushNumber(Term stored) {
    if (stored instanceof Struct struct) {
      UnaryOperator<Num> unary = struct.arity() == 1 ? Arithmetic.unary(struct.name()) : null;
      BinaryOperator<Num> binary = struct.arity() == 2 ? Arithmetic.binary(struct.name()) : null;
      if (unary != null) {
        code.constant(unary, Function.class);
        pushNumber(struct.arg(0));
        code.call(Function.class, "apply").cast(Num.class);
        return;
      }
      if (binary != null) {
        code.constant(binary, BiFunction.class);
        pushNumber(struct.arg(0));
        pushNumber(struct.arg(1));
        code.call(BiFunction.class, "apply").cast(Num.class);
        return;
      }
    }
    code.load(terms.build(stored)).call(Arithmetic.class, "evaluate");
  }
}

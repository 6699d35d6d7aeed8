package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.linear.Relation;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Operation;
import org.tclp.z3.internal.formula.Sum;

/**
 * A formula in plain linear arithmetic, where Z3's quantifier elimination is complete. An operation
 * on a variable that is to go is defined by linear constraints; any other is treated as a variable.
 * A hidden variable under a product cannot go.
 */
final class Linearisation {
  private final Numbers numbers;
  private final Set<Integer> bound;
  private final List<Formula> conjuncts = new ArrayList<>();
  private final Map<Operation, Sum> names = new HashMap<>();
  private final Map<Integer, Sum> opaque = new HashMap<>();
  private int next;

  Linearisation(Formula formula, Numbers numbers) {
    this.numbers = numbers;
    this.bound = new TreeSet<>(Constraint.hiddenIn(formula));
    this.next = formula.variables().last() + 1;
    for (Comparison comparison : formula.comparisons()) {
      for (Operation operation : comparison.sum().allOperations()) {
        if (operation.isPartial()) {
          // The result could compare the quotient where the formula did not need it to exist.
          bound.clear();
        } else if (!operation.isPiecewiseLinear()) {
          bound.removeAll(operation.variables());
        }
      }
    }
    conjuncts.add(formula.replace(c -> numbers.compare(linear(c.sum()), c.relation(), Sum.ZERO)));
  }

  /** The variables to eliminate. */
  Set<Integer> bound() {
    return bound;
  }

  Formula body() {
    return Junction.all(conjuncts);
  }

  /** Puts the operations back into the result of the elimination. */
  Formula restore(Formula result) {
    return result.substitute(opaque);
  }

  private Sum linear(Sum sum) {
    return sum.replaceOperations(this::name);
  }

  private Sum name(Operation operation) {
    Sum name = names.get(operation);
    if (name == null) {
      int variable = next++;
      name = Sum.variable(variable);
      if (Collections.disjoint(bound, operation.variables())) {
        opaque.put(variable, Sum.of(operation));
      } else {
        bound.add(variable);
        name = define(operation.kind(), name, linear(operation.left()), linear(operation.right()));
      }
      names.put(operation, name);
    }
    return name;
  }

  /** Constrains a new variable, and gives the operation's value by it. */
  private Sum define(Operation.Kind kind, Sum fresh, Sum a, Sum b) {
    Sum remainder = a.plus(b.constant().negate(), fresh);
    conjuncts.add(
        switch (kind) {
          case ABS -> choice(fresh, a, a, a.negate());
          case MAX -> choice(fresh, a.minus(b), a, b);
          case MIN -> choice(fresh, a.minus(b), b, a);
          case MOD, DIV -> isRemainder(remainder, b, b);
          case REM, TRUNCATE -> isRemainder(remainder, b, a);
          case TIMES, POWER -> throw new IllegalArgumentException(kind + " is not linear");
        });
    return kind == Operation.Kind.MOD || kind == Operation.Kind.REM ? remainder : fresh;
  }

  private Formula choice(Sum result, Sum test, Sum otherwise, Sum ifNegative) {
    return bySign(
        test,
        numbers.compare(result, Relation.EQUAL, otherwise),
        numbers.compare(result, Relation.EQUAL, ifNegative));
  }

  /** A remainder is smaller than the divisor, and is 0 or has the sign of {@code like}. */
  private Formula isRemainder(Sum remainder, Sum divisor, Sum like) {
    Sum size = Sum.of(divisor.constant().abs());
    return bySign(like, isBelow(remainder, size), isBelow(remainder.negate(), size));
  }

  private Formula isBelow(Sum natural, Sum limit) {
    return numbers
        .compare(natural, Relation.AT_LEAST, Sum.ZERO)
        .and(numbers.compare(natural, Relation.LESS, limit));
  }

  private Formula bySign(Sum test, Formula otherwise, Formula ifNegative) {
    Formula negative = numbers.compare(test, Relation.LESS, Sum.ZERO);
    return negative.negation().and(otherwise).or(negative.and(ifNegative));
  }
}

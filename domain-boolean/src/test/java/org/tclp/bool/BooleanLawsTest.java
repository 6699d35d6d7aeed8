package org.tclp.bool;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;

class BooleanLawsTest extends DomainLaws {
  private static final List<String> CONNECTIVES = List.of("*", "+", "+", "=<", ">=", "=:=", "=\\=");

  @Override
  protected Domain domain() {
    return new BooleanDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return Struct.of("sat", formula(random, variables, 1 + random.nextInt(3)));
  }

  private Term formula(Random random, List<Term> variables, int depth) {
    if (depth == 0) {
      List<Term> leaves = random.nextInt(10) == 0 ? values() : variables;
      return leaves.get(random.nextInt(leaves.size()));
    }
    Term left = formula(random, variables, random.nextInt(depth));
    return random.nextInt(8) == 0
        ? Struct.of("~", left)
        : Struct.of(
            CONNECTIVES.get(random.nextInt(CONNECTIVES.size())),
            left,
            formula(random, variables, depth - 1));
  }

  @Override
  protected List<Term> values() {
    return List.of(Rational.ZERO, Rational.ONE);
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(isTrue(goal.arg(0)));
  }

  private static boolean isTrue(Term formula) {
    if (!(formula instanceof Struct struct)) {
      return !((Num) formula).exact().isZero();
    }
    boolean left = isTrue(struct.arg(0));
    boolean right = isTrue(struct.arg(struct.arity() - 1));
    return switch (struct.name().name()) {
      case "~" -> !left;
      case "*" -> left && right;
      case "+" -> left || right;
      case "=<" -> !left || right;
      case ">=" -> left || !right;
      case "=:=" -> left == right;
      default -> left != right;
    };
  }

  @Override
  protected boolean valuesAreExhaustive() {
    return true;
  }

  @Override
  protected int variables() {
    return 4;
  }

  @Override
  protected int trials() {
    return Integer.getInteger("tclp.trials", 40);
  }
}

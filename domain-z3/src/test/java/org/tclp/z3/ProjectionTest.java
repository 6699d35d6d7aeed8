package org.tclp.z3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Two of four integers are bounded and projected away, so enumeration knows the exact result. */
class ProjectionTest {
  private static final int REACH = 3;

  @Test
  void projectionAgreesWithEnumeration() {
    Random random = new Random(Long.getLong("tclp.seed", 1));
    try (Solver<?> solver = Wiring.solverOf(new Z3IntDomain())) {
      for (int trial = 0; trial < Integer.getInteger("tclp.trials", 40); trial++) {
        List<Struct> goals = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
          goals.add(Goals.linear(random, List.of(Slot.first(4)), Goals.DIVIDING));
        }
        compare(Bench.of(solver), goals);
      }
    }
  }

  private static <C> void compare(Bench<C> bench, List<Struct> goals) {
    Var[] live = {new Var(), new Var(), new Var(), new Var()};
    Term square = Struct.of("max", Struct.of("abs", live[2]), Struct.of("abs", live[3]));
    boolean satisfiable = bench.post(Relation.AT_MOST.between(square, Rational.of(REACH)));
    for (Struct goal : goals) {
      satisfiable = satisfiable && bench.post((Struct) Terms.substitute(goal, live));
    }
    if (!satisfiable || !live[0].deref().equals(live[0]) || !live[1].deref().equals(live[1])) {
      return;
    }
    C projection = bench.store().envelope(List.of(live[0], live[1]));
    List<Term> printed = bench.solver().print(projection, 2);
    for (int x = -5; x <= 5; x++) {
      for (int y = -5; y <= 5; y++) {
        Term[] point = {Rational.of(x), Rational.of(y)};
        assertThat(bench.store().entails(projection, point))
            .as("%s, projected to %s, at %d and %d", goals, printed, x, y)
            .isEqualTo(extendsToASolution(point, goals));
      }
    }
  }

  private static boolean extendsToASolution(Term[] point, List<Struct> goals) {
    for (int u = -REACH; u <= REACH; u++) {
      for (int v = -REACH; v <= REACH; v++) {
        Term[] whole = {point[0], point[1], Rational.of(u), Rational.of(v)};
        if (goals.stream().allMatch(goal -> Goals.holds(Terms.substitute(goal, whole)))) {
          return true;
        }
      }
    }
    return false;
  }
}

package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Module;
import com.google.inject.multibindings.MapBinder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;

class StrategiesTest {
  private static final int TRIALS = Integer.getInteger("tclp.trials", 200);
  private final Map<String, Solver<Object>> solvers = new LinkedHashMap<>();
  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  StrategiesTest() {
    for (String name : List.of("simplex", "elimination", "filtered", "ojalgo", "auto")) {
      solvers.put(name, Driver.solver(name));
    }
  }

  @Test
  void allAgreeWithTheOracleOnSmallSystems() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<LinearConstraint> premises = Formulas.random(random, 3, 5);
      List<LinearConstraint> conclusion = Formulas.random(random, 3, 1);
      if (Oracle.satisfiable(premises)) {
        assertAllSay(Oracle.entails(premises, conclusion), 3, premises, conclusion);
      }
    }
  }

  /** The conclusion is a sum of the premises, moved by less than a double can tell. */
  @Test
  void allAgreeWhereDoublesAreBlind() {
    Rational gap = Rational.of(1, 10_000_000_000_000L);
    for (int trial = 0; trial < TRIALS; trial++) {
      List<LinearConstraint> premises = new ArrayList<>();
      LinearForm sum = LinearForm.constant(gap.multiply(Rational.of(trial % 3 - 1)));
      for (int i = 0; i < 4; i++) {
        LinearForm form =
            Formulas.form(random, 3, 2, 9).withConstant(Rational.of(1 + random.nextInt(9)));
        if (trial % 2 == 0) {
          form =
              form.times(Rational.of(BigInteger.TEN.pow(19))).plus(Formulas.form(random, 3, 1, 2));
        }
        premises.add(new LinearConstraint(form, Relation.AT_LEAST));
        sum = i < 2 ? sum.plus(form) : sum;
      }
      List<LinearConstraint> conclusion =
          List.of(
              new LinearConstraint(
                  sum, random.nextBoolean() ? Relation.GREATER : Relation.AT_LEAST));
      assertAllSay(Oracle.entails(premises, conclusion), 3, premises, conclusion);
    }
    Map<String, Long> counters = solvers.get("ojalgo").statistics();
    assertThat(counters.get("ojalgo fallbacks"))
        .isPositive()
        .isLessThan(counters.get("ojalgo proposals"));
  }

  @Test
  void autoTurnsToOjAlgoOnlyForHeavySystems() {
    Solver<Object> auto = solvers.get("auto");
    assertAllSay(true, 3, Formulas.parse("a + b < c, c < 2b"), Formulas.parse("a < b"));
    assertThat(auto.statistics()).containsEntry("ojalgo proposals", 0L);
    List<LinearConstraint> premises = heavy(6, 16);
    Object specific = Driver.stored(auto, 6, premises);
    for (int trial = 0; trial < 60; trial++) {
      LinearForm sum = premises.get(trial % 16).form().plus(premises.get(trial / 4).form());
      LinearForm moved = sum.withConstant(sum.constant().subtract(Rational.of(trial % 3)));
      Object general =
          Driver.stored(auto, 6, List.of(new LinearConstraint(moved, Relation.AT_LEAST)));
      assertThat(auto.entails(specific, general, Slot.first(6)))
          .isEqualTo(solvers.get("simplex").entails(specific, general, Slot.first(6)));
    }
    assertThat(auto.statistics().get("ojalgo proposals")).isPositive();
  }

  @Test
  void aLargeProjectionLosesExactlyItsRedundantInequalities() {
    Solver<Object> solver = solvers.get("simplex");
    List<LinearConstraint> given = heavy(4, 40);
    List<LinearConstraint> kept = Driver.read(solver, Driver.stored(solver, 4, given), 4);
    assertThat(solver.statistics().get("ojalgo proposals")).isPositive();
    assertThat(given).noneMatch(one -> canViolate(solver, kept, one));
    assertThat(kept)
        .allMatch(
            one -> canViolate(solver, kept.stream().filter(other -> other != one).toList(), one));
  }

  private static boolean canViolate(
      Solver<Object> solver, List<LinearConstraint> premises, LinearConstraint conclusion) {
    return new Driver(solver, 4).post(Formulas.and(premises, conclusion.negation()));
  }

  private List<LinearConstraint> heavy(int variables, int count) {
    return Stream.generate(() -> Formulas.form(random, variables, variables, 9))
        .map(form -> form.withConstant(Rational.of(5 + random.nextInt(20))))
        .map(form -> new LinearConstraint(form, Relation.AT_LEAST))
        .limit(count)
        .toList();
  }

  private void assertAllSay(
      boolean expected,
      int variables,
      List<LinearConstraint> premises,
      List<LinearConstraint> conclusions) {
    if (!Oracle.satisfiable(conclusions)) {
      return;
    }
    solvers.forEach(
        (name, solver) -> {
          Object specific = Driver.stored(solver, variables, premises);
          Object general = Driver.stored(solver, variables, conclusions);
          assertThat(solver.entails(specific, general, Slot.first(variables)))
              .as("%s on %s and %s", name, premises, conclusions)
              .isEqualTo(expected);
        });
  }

  /** A researcher's own strategy. */
  static final class OracleStrategy implements EntailmentStrategy {
    private long calls;

    @Override
    public boolean entails(
        int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
      calls++;
      return Oracle.entails(premises, conclusions);
    }

    @Override
    public Map<String, Long> statistics() {
      return Map.of("oracle calls", calls);
    }
  }

  @Test
  void anExtensionAddsAStrategy() {
    Extension extension =
        new Extension() {
          @Override
          public String domain() {
            return "rational";
          }

          @Override
          public Module module() {
            return binder ->
                MapBinder.newMapBinder(binder, String.class, EntailmentStrategy.class)
                    .addBinding("oracle")
                    .to(OracleStrategy.class);
          }

          @Override
          public Map<String, List<String>> settingValues() {
            return Map.of("rational.entailment", List.of("oracle"));
          }
        };
    solvers.put("oracle", Driver.solver("oracle", new Cancellation(), extension));
    assertAllSay(true, 2, Formulas.parse("a < b, b < 1"), Formulas.parse("a < 1"));
    assertThat(solvers.get("oracle").statistics()).containsEntry("oracle calls", 1L);
    assertThatThrownBy(() -> Driver.solver("oracle")).isInstanceOf(ConfigurationException.class);
  }
}

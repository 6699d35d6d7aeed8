package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** The domain {@code z3-real} as an oracle for {@code rational}, on random linear systems. */
class RationalAgainstZ3Test {
  private static final int SYSTEMS = Integer.getInteger("tclp.trials", 120);
  private static final List<String> VARIABLES = List.of("X", "Y", "Z", "_U", "_V");
  private static final List<String> CONVEX = List.of("#=", "#<", "#=<", "#=<", "#>", "#>=", "#>=");
  private static final List<String> ANY = List.of("#=", "#<", "#=<", "#>", "#>=", "#>=", "#\\=");

  /** Makes the shown variables numbers, and lists them in one order. */
  private static final String NUMBERS = "X #= X, Y #= Y, Z #= Z, ";

  private final Random random = new Random(Long.getLong("tclp.seed", 1));
  private final Engine rational = Engine.builder().domains("rational").build();
  private final Engine z3 = Engine.builder().domains("z3-real").build();

  @AfterEach
  void close() {
    rational.close();
    z3.close();
  }

  @Test
  void satisfiabilityAndForcedValuesAgree() {
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < SYSTEMS; i++) {
      String system = system(4 + random.nextInt(8), ANY);
      List<Answer> expected = answers(z3, system);
      List<Answer> actual = answers(rational, system);
      assertThat(actual.isEmpty()).as(system).isEqualTo(expected.isEmpty());
      if (actual.size() == 1) {
        assertThat(actual.get(0).number("X")).as(system).isEqualTo(expected.get(0).number("X"));
      }
      outcomes.add(actual.isEmpty());
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void entailmentAgrees() {
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < SYSTEMS; i++) {
      String general = system(2, CONVEX);
      String specific = system(2 + random.nextInt(4), ANY);
      List<Boolean> expected = covers(z3, general, specific);
      assertThat(covers(rational, general, specific))
          .as("%s covers %s", general, specific)
          .isEqualTo(expected);
      outcomes.addAll(expected);
    }
    assertThat(outcomes).hasSize(2);
  }

  /** For the answer of a convex system, if it has one: whether it covers the other system. */
  private static List<Boolean> covers(Engine engine, String convex, String other) {
    List<Answer> pieces = answers(engine, other);
    return answers(engine, convex).stream()
        .map(answer -> pieces.stream().allMatch(answer::covers))
        .toList();
  }

  @Test
  void projectionsAgree() {
    for (int i = 0; i < SYSTEMS; i++) {
      String system = system(2 + random.nextInt(5), ANY);
      StringJoiner union = new StringJoiner(" #\\/ ").add("0 #= 1");
      answers(rational, system).forEach(piece -> union.add(asFormula(piece.print())));
      List<Answer> expected = answers(z3, system);
      List<Answer> actual = answers(z3, union.toString());
      assertThat(actual).as(system).hasSameSizeAs(expected);
      if (!expected.isEmpty()) {
        assertThat(actual.get(0).covers(expected.get(0)) && expected.get(0).covers(actual.get(0)))
            .as("%s projects to %s, not to %s", system, expected, union)
            .isTrue();
      }
    }
  }

  private static String asFormula(Answer.Printed answer) {
    StringJoiner formula = new StringJoiner(" #/\\ ").add("0 #= 0");
    answer.bindings().forEach((name, value) -> formula.add(name + " #= " + value));
    answer.constraints().forEach(formula::add);
    return formula.toString();
  }

  private static List<Answer> answers(Engine engine, String goals) {
    return engine.query(NUMBERS + goals).toList();
  }

  private String system(int rows, List<String> relations) {
    StringJoiner system = new StringJoiner(", ");
    for (int row = 0; row < rows; row++) {
      StringJoiner sum = new StringJoiner(" + ");
      for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
        sum.add(any(List.of("1", "1", "-1", "-1", "2", "-3", "1r2")) + " * " + any(VARIABLES));
      }
      system.add(sum + " " + any(relations) + " " + any(List.of("0", "0", "1", "-2", "3")));
    }
    return system.toString();
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

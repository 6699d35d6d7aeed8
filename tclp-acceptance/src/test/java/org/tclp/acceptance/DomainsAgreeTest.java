package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.tclp.acceptance.RandomProgram.Language;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** Random tabled programs have the same solutions on every domain that can express them. */
class DomainsAgreeTest {
  private static final int PROGRAMS = Integer.getInteger("tclp.trials", 12);
  private static final String WHOLE = "-3 -1 0 1 2 3 4 5 6 9";
  private static final String FRACTIONS = "0 1r3 1r2 1 3r2 2 7r3 5r2 3 7r2 4";

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  @Test
  void gapsAgreeWithBruteForce() {
    compareWithBruteForce(Language.GAPS, "gaporder", "difference", "z3-int", "fd");
  }

  @Test
  void differencesAgreeWithBruteForce() {
    compareWithBruteForce(Language.DIFFERENCES, "difference", "z3-int", "fd");
  }

  @Test
  void disequalitiesAgreeWithBruteForce() {
    compareWithBruteForce(Language.DIFFERENCES_WITH_HOLES, "z3-int", "fd");
  }

  /** Without strict relations, whole arguments that have a real proof have a whole one too. */
  @Test
  void denseDomainsAgreeWithBruteForceAtWholePoints() {
    compareWithBruteForce(Language.CLOSED_DIFFERENCES, "rational", "z3-real");
  }

  @Test
  void denseDomainsAgreeAtFractions() {
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = RandomProgram.draw(random, Language.DIFFERENCES_WITH_HOLES, true);
      requireSolutions(solutions(program, "rational", FRACTIONS), program, FRACTIONS, "z3-real");
    }
  }

  @Test
  void gapsFinishAndAgreeWithoutBounds() {
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = RandomProgram.draw(random, Language.GAPS, false);
      Set<String> expected = solutions(program, "gaporder", WHOLE);
      requireSolutions(expected, program, WHOLE, "difference", "z3-int", "fd");
    }
  }

  private void compareWithBruteForce(Language language, String... domains) {
    Set<Set<String>> outcomes = new HashSet<>();
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = RandomProgram.draw(random, language, true);
      Set<String> expected = program.solutionsByBruteForce();
      requireSolutions(expected, program, WHOLE, domains);
      outcomes.add(expected);
    }
    assertThat(outcomes).as("the programs differ in their solutions").hasSizeGreaterThan(4);
  }

  private static void requireSolutions(
      Set<String> expected, RandomProgram program, String samples, String... domains) {
    for (String domain : domains) {
      assertThat(solutions(program, domain, samples))
          .as("on %s:%n%s", domain, program.text())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /** The sample points of the answers to {@code p0(X, Y)}, which are printed and read back. */
  private static Set<String> solutions(RandomProgram program, String domain, String samples) {
    try (Engine engine = Engine.builder().domains(domain).build()) {
      engine.load("random.pl", program.text());
      engine.load("samples.pl", "sample(" + samples.replace(" ", "). sample(") + ").");
      Set<String> points = new TreeSet<>();
      for (Answer answer : engine.query("p0(X, Y)").timeLimit(Duration.ofMinutes(1)).toList()) {
        for (Answer point : engine.query(answer + ", sample(X), sample(Y)")) {
          points.add("X = " + point.get("X") + ", Y = " + point.get("Y"));
        }
      }
      return points;
    }
  }
}

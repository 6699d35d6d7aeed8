package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.acceptance.MixedProgram.Language;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/**
 * Theorems 1 and 2: the forest is sound and complete for the fixpoint, under every exact strategy.
 */
class TheoremsTest {
  private static final int ROUNDS = Integer.getInteger("tclp.rounds", 1);

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  private static List<String> exactStrategies(String domain) {
    List<String> strategies = new ArrayList<>();
    for (String calls : List.of("entailment", "equivalence")) {
      for (String answers : List.of("both", "discard", "remove", "keep")) {
        for (String projection : List.of("precise", "over", "none", "widen")) {
          strategies.add(
              "domain=%s calls=%s answers=%s call-projection=%s widen-delay=0"
                  .formatted(domain, calls, answers, projection));
        }
      }
    }
    for (String answers : List.of("both", "discard", "remove", "keep")) {
      strategies.add("domain=" + domain + " evaluation=bottom-up answers=" + answers);
    }
    return Collections.nCopies(ROUNDS, strategies).stream().flatMap(List::stream).toList();
  }

  private static Setup fixpoint(String domain) {
    return new Setup("domain=" + domain + " evaluation=bottom-up");
  }

  @ParameterizedTest
  @CsvSource({
    "rational, DIFFERENCES",
    "gaporder, GAPS",
    "difference, DIFFERENCES",
    "z3-int, DIFFERENCES",
    "z3-real, DIFFERENCES"
  })
  void forestAndFixpointCoverEachOthersAnswers(String domain, Language language) {
    int compared = 0;
    for (String strategy : exactStrategies(domain)) {
      MixedProgram program = new MixedProgram(random, language);
      try (Engine forest = new Setup(strategy).load(program.text);
          Engine fixpoint = fixpoint(domain).load(program.text)) {
        List<Answer> found = Setup.solve(forest, program.query);
        List<Answer> derived = Setup.solve(fixpoint, program.query);
        String context = strategy + "\n" + program;
        assertThat(uncovered(found, derived, fixpoint)).as("unsound: " + context).isEmpty();
        assertThat(uncovered(derived, found, forest)).as("incomplete: " + context).isEmpty();
        compared += derived.size();
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  /** The answers that none of the others covers, once the others' engine has read them. */
  private static List<Answer> uncovered(List<Answer> answers, List<Answer> others, Engine engine) {
    List<Answer> uncovered = new ArrayList<>();
    for (Answer answer : answers) {
      String names = String.join("-", answer.variables());
      for (Answer read : Setup.solve(engine, "_ = " + names + ", " + answer)) {
        if (others.stream().noneMatch(other -> other.covers(read))) {
          uncovered.add(read);
        }
      }
    }
    return uncovered;
  }

  @ParameterizedTest
  @CsvSource({"rational, 3", "z3-int, 11", "z3-real, 11"})
  void answersWithHolesHaveTheSameSolutions(String domain, int stride) {
    Set<Set<String>> outcomes = new HashSet<>();
    List<String> strategies = exactStrategies(domain);
    for (int i = 0; i < strategies.size(); i += stride) {
      MixedProgram program = new MixedProgram(random, Language.HOLES);
      Set<String> expected = fixpoint(domain).points(program.text, program.query);
      assertThat(new Setup(strategies.get(i)).points(program.text, program.query))
          .as(strategies.get(i) + "\n" + program)
          .isEqualTo(expected);
      outcomes.add(expected);
    }
    assertThat(outcomes).hasSizeGreaterThan(1);
  }

  @Test
  void theFixpointAgreesWithBruteForce() {
    for (int i = 0; i < 20 * ROUNDS; i++) {
      RandomProgram program = RandomProgram.draw(random, RandomProgram.Language.DIFFERENCES, true);
      String text = program.text() + "sample(N) :- between(-1, 5, N).";
      assertThat(fixpoint("difference").points(text, "p0(X, Y)"))
          .as(text)
          .isEqualTo(program.solutionsByBruteForce());
    }
  }
}

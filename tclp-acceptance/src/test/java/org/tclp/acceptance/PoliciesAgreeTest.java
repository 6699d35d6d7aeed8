package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.acceptance.RandomProgram.Language;

/** Every order and exact policy gives the solutions of the fixpoint, on every numeric domain. */
class PoliciesAgreeTest {
  private static final List<String> ORDERS = List.of("auto", "oldest", "newest", "best");

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  @ParameterizedTest
  @CsvSource({
    "rational, DIFFERENCES",
    "gaporder, GAPS",
    "difference, DIFFERENCES",
    "z3-int, DIFFERENCES",
    "z3-real, DIFFERENCES"
  })
  void onRandomPrograms(String domain, Language language) {
    Set<Set<String>> outcomes = new HashSet<>();
    for (String order : ORDERS) {
      for (String answers : List.of("both", "discard", "remove", "keep", "merge")) {
        String program =
            RandomProgram.draw(random, language, true).text() + "sample(N) :- between(-1, 5, N).";
        Set<String> expected =
            new Setup("evaluation=bottom-up domain=" + domain).points(program, "p0(X, Y)");
        for (String calls : List.of("entailment", "equivalence")) {
          Setup setup =
              new Setup(
                  "domain=%s order=%s answers=%s calls=%s"
                      .formatted(domain, order, answers, calls));
          assertThat(setup.points(program, "p0(X, Y)"))
              .as("%s%n%s", setup, program)
              .isEqualTo(expected);
        }
        outcomes.add(expected);
      }
    }
    assertThat(outcomes).hasSizeGreaterThan(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rational", "gaporder", "difference", "z3-int", "z3-real"})
  void mergingLeavesTheMaximalIntervals(String domain) {
    boolean dense = domain.equals("rational") || domain.equals("z3-real");
    StringBuilder program = new StringBuilder(":- table span/1.\n");
    // Bit 2n is the number n, and bit 2n + 1 what lies between it and the next.
    BitSet covered = new BitSet();
    for (int i = 0; i < 40; i++) {
      int low = random.nextInt(150);
      int high = low + random.nextInt(4);
      program.append("span(T) :- T #>= %d, T #=< %d.%n".formatted(low, high));
      covered.set(2 * low, 2 * high + (dense ? 1 : 2));
    }
    List<String> expected = new ArrayList<>();
    for (int from = covered.nextSetBit(0);
        from >= 0;
        from = covered.nextSetBit(covered.nextClearBit(from))) {
      int low = from / 2;
      int high = (covered.nextClearBit(from) - 1) / 2;
      expected.add(low == high ? "T = " + low : "T #>= " + low + ", T #=< " + high);
    }
    assertThat(new Setup("answers=merge domain=" + domain).answers(program.toString(), "span(T)"))
        .map(answer -> answer.replaceAll("(T #=< \\d+), (T #>= \\d+)", "$2, $1"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}

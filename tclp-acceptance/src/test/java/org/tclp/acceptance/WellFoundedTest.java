package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.acceptance.NegatingProgram.Arguments;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/** Negation has the well-founded meaning of the ground program, under every exact strategy. */
class WellFoundedTest {
  private static final int ROUNDS = Integer.getInteger("tclp.rounds", 1);
  private static final List<String> ANSWERS = List.of("both", "discard", "remove", "keep");
  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  private static List<String> exactStrategies() {
    List<String> strategies = new ArrayList<>();
    for (String order : List.of("auto", "oldest", "newest", "best")) {
      for (String calls : List.of("entailment", "equivalence")) {
        for (String projection : List.of("precise", "over", "none", "widen")) {
          for (String answers : Stream.concat(ANSWERS.stream(), Stream.of("merge")).toList()) {
            strategies.add(
                "order=%s calls=%s call-projection=%s answers=%s widen-delay=0"
                    .formatted(order, calls, projection, answers));
          }
        }
      }
    }
    return strategies;
  }

  /** A stride that is prime to their number still meets every value of every setting. */
  @ParameterizedTest
  @CsvSource({
    "difference, BOUND, 3",
    "difference, CONSTRAINED, 1",
    "z3-int, BOUND, 7",
    "z3-int, CONSTRAINED, 13",
    "fd, BOUND, 7",
    "fd, CONSTRAINED, 1"
  })
  void theForestAgreesWithTheGroundProgram(String domain, Arguments arguments, int stride) {
    List<String> all = exactStrategies();
    if (domain.equals("fd")) {
      all.removeIf(strategy -> strategy.contains("merge") || strategy.contains("=widen"));
    }
    List<String> strategies = new ArrayList<>();
    for (int i = 0; i < all.size() * ROUNDS; i += stride) {
      strategies.add(all.get(i % all.size()));
    }
    requireAgreement(domain, arguments, strategies);
  }

  @ParameterizedTest
  @CsvSource({
    "difference, BOUND, 2",
    "difference, CONSTRAINED, 5",
    "z3-int, BOUND, 1",
    "z3-int, CONSTRAINED, 1",
    "fd, BOUND, 1",
    "fd, CONSTRAINED, 3"
  })
  void theFixpointAgreesWithTheGroundProgram(String domain, Arguments arguments, int each) {
    List<String> strategies = new ArrayList<>();
    ANSWERS.forEach(
        answers ->
            strategies.addAll(
                Collections.nCopies(each * ROUNDS, "evaluation=bottom-up answers=" + answers)));
    requireAgreement(domain, arguments, strategies);
  }

  private void requireAgreement(String domain, Arguments arguments, List<String> strategies) {
    for (String strategy : strategies) {
      NegatingProgram program = nextProgram();
      Setup setup = new Setup("domain=" + domain + " " + strategy);
      String text = program.text(arguments);
      boolean negated = random.nextInt(3) == 0;
      String query =
          negated || random.nextBoolean()
              ? arguments.of("X") + ", " + arguments.of("Y") + ", "
              : "";
      query += negated ? "tnot(p0(X, Y))" : "p0(X, Y)";
      assertThat(setup.points(text, query))
          .as("%s%n%s?- %s.", setup, text, query)
          .isEqualTo(program.wellFoundedModel(negated));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"all_different([X, Y, 2])", "X * Y #= _Z * _Z + 1, _Z in 0..9", "X // Y #= 1"})
  void finiteDomainsNegateWhatHasNoOpposite(String constraint) {
    String program =
        ":- table p/2. p(X, Y) :- [X, Y] ins 0..30, "
            + constraint
            + ". sample(N) :- between(-1, 6, N).";
    Setup fd = new Setup("domain=fd");
    assertThat(fd.points(program, "[X, Y] ins -1..6, p(_, _), tnot(p(X, Y))"))
        .isNotEmpty()
        .isEqualTo(fd.points(program, "sample(X), sample(Y), \\+ p(X, Y)"));
  }

  @Test
  void theNegationOfAnApproximateTableIsLabelledOrRefused() {
    String program = ":- table p/2. p(X, Y) :- X #> 0, Y #> 0, X + Y #< 10.";
    String goal = "X #> 0, Y #> 0, tnot(p(X, Y))";
    try (Engine engine = new Setup("answer-projection=under").load(program)) {
      Query query = engine.query(goal);
      assertThat(query.count()).isPositive();
      assertThat(query.mayBeUnsound()).isTrue();
    }
    assertThatThrownBy(
            () -> new Setup("answer-projection=under evaluation=bottom-up").answers(program, goal))
        .hasMessageContaining("cannot serve negation");
  }

  /** Half of the programs that are tried must have both true and undefined answers. */
  private NegatingProgram nextProgram() {
    boolean wanted = random.nextBoolean();
    while (true) {
      NegatingProgram program = NegatingProgram.draw(random);
      Set<String> model = program.wellFoundedModel(false);
      long undefined = model.stream().filter(answer -> answer.endsWith("undefined")).count();
      if (!wanted || (undefined > 0 && undefined < model.size())) {
        return program;
      }
    }
  }
}

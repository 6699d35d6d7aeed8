package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Statistics;

/** Tables whose entries differ in the relations between their variables, and not in bounds. */
class RelationalTablesTest {
  /** Mostly bands in a few directions, among the entries that an index could lose sight of. */
  private static String clause(Random random, List<String> forms) {
    int low = random.nextInt(150) - 75;
    String form = forms.get(random.nextInt(forms.size()));
    String band = "%s #>= %d, %s #=< %d".formatted(form, low, form, low + 1 + random.nextInt(4));
    String body =
        switch (random.nextInt(24)) {
          case 0 -> "X = %d, Y = %d, Z = 1".formatted(low, random.nextInt(5));
          case 1 -> "Y = 3, " + band;
          case 2 -> form + " #= " + low;
          case 3 -> "X = Y, Z = a";
          case 4 -> "X = a, Y = a, Z = a";
          case 5 -> "X = Y, Z = %d, X #>= 0".formatted(low);
          case 6 -> "X #> %d, Y #< 9, %s".formatted(low, band);
          case 7 -> "%s #> %d".formatted(form, 70 + random.nextInt(5));
          case 8 -> "Y - Z #< %d, X - Y #> %d, X - Y #< %d".formatted(low, low, low + 3);
          default -> band;
        };
    return "p(f(X), Y, Z) :- " + body + ".\n";
  }

  @ParameterizedTest
  @CsvSource({
    "rational, X-Y",
    "rational, X-Y;2*Y-3*X;X+Y+Z",
    "difference, X-Y",
    "difference, Y-X;X-Z"
  })
  void aTableHoldsJustTheMostGeneralAnswers(String domain, String forms) {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      StringBuilder program = new StringBuilder(":- table tabled/3.\n");
      program.append("tabled(X, Y, Z) :- p(X, Y, Z).\n");
      for (int i = 0; i < 500; i++) {
        program.append(clause(random, List.of(forms.split(";", -1))));
      }
      // These come when the index has its relations, and each covers some of the answers above.
      program.append("p(_, _, 1).\np(f(X), X, _).\n");
      try (Engine engine = Engine.builder().domains(domain).build()) {
        engine.load("bands", program.toString());
        List<Answer> expected = mostGeneral(engine.query("p(X, Y, Z)").toList());
        List<Answer> found = engine.query("tabled(X, Y, Z)").toList();
        assertThat(found).hasSameSizeAs(expected);
        assertThat(expected).allMatch(one -> found.stream().anyMatch(other -> other.covers(one)));
      }
    }
  }

  private static List<Answer> mostGeneral(List<Answer> all) {
    List<Answer> kept = new ArrayList<>();
    for (Answer answer : all) {
      if (kept.stream().noneMatch(other -> other.covers(answer))) {
        kept.removeIf(answer::covers);
        kept.add(answer);
      }
    }
    return kept;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rational   | p(X, Y) :- n(N), X - Y #>= N, X - Y #=< N + 2.
          rational   | p(X, Y) :- n(N), Y #= 2 * X + N.
          rational   | p(X, Y) :- n(N), K is N mod 3, F = X + K * Y, F #> N, F #< N + 2.
          difference | p(X, Y) :- n(N), X - Y #>= N, X - Y #=< N + 2.
          rational   | p(N, N) :- n(N), X - Y #>= N, X - Y #=< N + 2, q(X, Y).
          """)
  void neitherAnswersNorCallsAreScanned(String domain, String clause) {
    int answers = 2000;
    String facts =
        IntStream.range(0, answers)
            .mapToObj(i -> "n(" + i * 7919 % answers + ").\n")
            .collect(Collectors.joining());
    Statistics statistics = new Statistics();
    try (Engine engine = Engine.builder().domains(domain).listener(statistics).build()) {
      engine.load("bands", ":- table p/2, q/2.\nq(_, _).\n" + clause + "\n" + facts);
      assertThat(engine.query("p(X, Y)").count()).isEqualTo(answers);
      assertThat(statistics.counts().get("entailment checks")).isLessThan(40L * answers);
    }
  }
}

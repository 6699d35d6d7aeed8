package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command passes an undefined answer off as a true one. */
class UndefinedTest {
  @TempDir Path folder;
  private Path game;

  @BeforeEach
  void writeGame() throws IOException {
    game =
        Files.writeString(
            folder.resolve("p.pl"),
            """
        :- table wins/1, sure/1.
        wins(X) :- move(X, Y), tnot(wins(Y)).
        move(a, b). move(b, a). move(c, d).
        sure(1). sure(2). sure(3).
        """);
  }

  @Test
  void jsonGivesTheTruthOfAnAnswerAndCountsTheUndefined() {
    JsonObject json =
        JsonParser.parseString(Tclp.run("run", game, "-q", "wins(X)", "--format=json").out())
            .getAsJsonObject();
    assertThat(json.getAsJsonArray("answers"))
        .extracting(
            answer ->
                answer.getAsJsonObject().get("text") + " " + answer.getAsJsonObject().get("truth"))
        .containsExactlyInAnyOrder(
            "\"X = c\" null",
            "\"X = a, undefined\" \"undefined\"",
            "\"X = b, undefined\" \"undefined\"");
    assertThat(json.get("undefined").getAsInt()).isEqualTo(2);
    assertThat(Tclp.run("run", game, "-q", "wins(c)", "--format=json").out())
        .doesNotContain("undefined");
  }

  @Test
  void csvSaysSoAmongTheConstraints() {
    assertThat(Tclp.run("run", game, "-q", "wins(X)", "--format=csv").lines())
        .containsExactlyInAnyOrder("X,constraints", "a,undefined", "b,undefined", "c,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wins(X) | top-down | 1 true and 2 undefined",
        "wins(X) | bottom-up | 1 true and 2 undefined",
        "sure(_), fail ; wins(a), sure(X) | top-down | 0 true and 3 undefined"
      })
  void aCountSaysHowManyAreUndefined(String goal, String evaluation, String warning) {
    Tclp count = Tclp.run("run", game, "-q", goal, "--count", "--evaluation", evaluation);
    assertThat(count.out()).isEqualTo("3\n");
    assertThat(count.err()).contains(warning);
  }

  @Test
  void compareCountsThemInAColumn() {
    List<String> rows =
        Tclp.run("compare", game, "-q", "wins(X)", "--format=csv", "--timeout=60").lines();
    assertThat(rows.get(0)).endsWith(",undefined,versus precise");
    assertThat(rows.get(1)).endsWith(",2,equal");
  }

  @Test
  void thePromptLooksOnForATrueAnswerAndMarksTables() {
    assertThat(Tclp.withInput("wins(a) ; wins(c).\n:tables 1\n", "repl", game).lines())
        .containsExactly(
            "undefined.", "true.", "1. wins(a)  % 1 answer, 1 undefined", "    wins(a), undefined");
  }

  @Test
  void whyNamesTheTableOfANegationAndTheLoopOfAnUndefinedAnswer() {
    assertThat(why("wins(c)")).contains("tnot wins(d) % outside all answers of wins(d)");
    assertThat(why("wins(a)"))
        .isEqualTo(
            """
        undefined.
              wins(a) % undefined, by (1)
          (1) wins(a), undefined
              wins(a) % clause at p.pl:2:1
                move(a, b) % fact at p.pl:3:1
                tnot wins(b) % undefined, since it denies (2)
          (2) wins(b), undefined
              wins(b) % clause at p.pl:2:1
                move(b, a) % fact at p.pl:3:13
                tnot wins(a) % undefined, since it denies (1)
          % nothing decides the loop through negation (1) -> (2) -> (1)
        """);
  }

  private String why(String goal) {
    return Tclp.run("why", game, "-q", goal)
        .out()
        .replace(game.toString(), "p.pl")
        .replaceAll("(?<=\\S) +%", " %");
  }
}

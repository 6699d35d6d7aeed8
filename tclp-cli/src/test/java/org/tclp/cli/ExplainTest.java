package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  private static final String PATHS =
      """
      :- table path/2.
      path(X, Y) :- path(X, Z), edge(Z, Y).
      path(X, Y) :- edge(X, Y).
      edge(a, b).
      edge(b, c).
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("p.pl"), text);
  }

  @Test
  void whyProvesEachLemmaOnce() throws IOException {
    Path program = file(PATHS);
    Tclp why = Tclp.run("why", program, "-q", "path(a, Y)");
    assertThat(why.out().replace(program.toString(), "p.pl").replaceAll(" +%", " %"))
        .isEqualTo(
            """
            Y = b.
                  path(a, b) % by (1)
              (1) path(a, b)
                  path(a, b) % clause at p.pl:3:1
                    edge(a, b) % fact at p.pl:4:1

            Y = c.
                  path(a, c) % by (2)
              (2) path(a, c)
                  path(a, c) % clause at p.pl:2:1
                    path(a, b) % by (1)
                    edge(b, c) % fact at p.pl:5:1
            """);
    JsonObject json =
        JsonParser.parseString(
                Tclp.run("why", program, "-q", "path(a, c)", "--format", "json").out())
            .getAsJsonObject();
    assertThat(json.getAsJsonArray("answers")).hasSize(1);
    assertThat(json.getAsJsonArray("lemmas")).hasSize(2);
    assertThat(Tclp.run("why", program, "-q", "path(c, _)").out()).isEqualTo("false.\n");
  }

  @Test
  void whyUsesAnAnswerThatWasLaterRemoved() throws IOException {
    Path program = file(":- table p/1. p(5). p(X) :- p(Y), Y #= 5, X #> 3.");
    assertThat(Tclp.run("why", program, "-q", "p(X)").out())
        .containsPattern("\\(2\\) p\\(5\\) +% later removed");
  }

  @Test
  void forestRunsAsRunDoesAndWritesEvenAnEndlessRun() throws IOException {
    Path program = file(":- table nat/1. nat(0). nat(s(X)) :- nat(X).");
    Path out = folder.resolve("f.json");
    Tclp forest =
        Tclp.run("forest", program, "-q", "nat(X)", "--max-answers", 3, "--count", "-o", out);
    assertThat(forest.out()).isEqualTo("3\n");
    assertThat(out).content().contains("ended by --max-answers", "nat(s(s(0)))");
  }

  @Test
  void forestRefusesWhatItCannotDoBeforeItRuns() throws IOException {
    Path program = file(PATHS);
    assertThat(Tclp.run("forest", program, "-q", "true", "-o", program).exit()).isEqualTo(2);
    assertThat(program).hasContent(PATHS);
    assertThat(Tclp.run("forest", program, "-q", "true", "-o", folder.resolve("no/f.dot")).err())
        .contains("folder");
    assertThat(
            Tclp.run(
                    "forest",
                    program,
                    "-q",
                    "true",
                    "-o",
                    folder.resolve("f.dot"),
                    "--evaluation",
                    "bottom-up")
                .err())
        .contains("top-down");
  }

  @Test
  void checkFailsOnErrorsButNotOnWarnings() throws IOException {
    assertThat(Tclp.run("check", file(PATHS)).out()).contains("sure to finish");
    Tclp warned = Tclp.run("check", file(PATHS.replace(":- table", "% table")));
    assertThat(warned.exit()).isZero();
    assertThat(warned.err()).contains("p.pl:2:1: warning: left recursion");
    assertThat(warned.out()).doesNotContain("sure to finish");
    assertThat(Tclp.run("check", file("p :- q.")).exit()).isEqualTo(1);
  }

  @Test
  void statsNameTheCostliestTablesFirst() throws IOException {
    String err = Tclp.run("run", file(PATHS), "-q", "path(b, _), path(a, _)", "--stats").err();
    assertThat(err)
        .contains("costly table 1: 3 for path(a, _)\ncostly table 2: 2 for path(b, _)\n");
  }
}

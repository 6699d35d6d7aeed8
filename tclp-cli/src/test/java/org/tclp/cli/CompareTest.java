package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.cli.internal.compare.Coverage;
import org.tclp.engine.Engine;

class CompareTest {
  @TempDir Path folder;

  private Path program(String text) throws IOException {
    return Files.writeString(folder.resolve("p.pl"), text);
  }

  @Test
  void holdsApproximationsAgainstAPreciseRunOfItsOwn() throws IOException {
    Path file = program(":- table p/2.\np(X, Y) :- X #> 0, Y #> 0, X + Y #< 10.\n");
    Tclp result =
        Tclp.run(
            "compare",
            file,
            "-q",
            "p(X, Y)",
            "--answer-projection=over,under",
            "--format=csv",
            "--timeout=60");
    assertThat(result.lines()).hasSize(3);
    assertThat(result.lines().get(1)).matches("over,finished,\\d+,1,1,\\d+,1,0,0,\\d+,cover");
    assertThat(result.lines().get(2)).startsWith("under,finished").endsWith(",miss");
  }

  @Test
  void aRunThatIsRefusedOrNeverEndsIsOnlyARow() throws IOException {
    Path file = program("loop :- loop.\n");
    Tclp result =
        Tclp.run(
            "compare",
            file,
            "-q",
            "loop",
            "--domain=congruence",
            "--answer-projection=under,precise",
            "--timeout=0.5",
            "--format=json");
    assertThat(result.exit()).isZero();
    assertThat(JsonParser.parseString(result.out()).getAsJsonArray())
        .extracting(row -> row.getAsJsonObject().get("outcome").getAsString())
        .containsExactly("refused", "out of time");
    assertThat(result.err()).contains("cannot serve");
  }

  @Test
  void domainsThatDisagreeAreNeverBothEqual() throws IOException {
    Path file =
        program("p(X) :- 2*X #= 7.\np(1).\n?- p(X).\n?- X #> 0, X #< 3.\n?- p(X), X #< 2.\n");
    Tclp result = Tclp.run("compare", file, "--domain=rational,difference", "--timeout=60");
    assertThat(result.lines())
        .extracting(line -> line.replaceAll("  .*  ", ": "))
        .containsExactly(
            "query: versus precise",
            "p(X): equal",
            "p(X): differs from rational",
            "X #> 0, X #< 3: equal",
            "X #> 0, X #< 3: differs from rational",
            "p(X), X #< 2: equal",
            "p(X), X #< 2: equal");
    assertThat(result.err())
        .contains(
            "disagree on p(X) in "
                + file
                + ": rational has 2 answers, and difference has 1 answer");
  }

  @Test
  void oneFileDescribesProgramsQueriesAndSizesForRunToo() throws IOException {
    program("n(N, X) :- between(1, N, X).\n");
    Path config =
        Files.writeString(
            folder.resolve("c"),
            "program = p.pl\nquery = n(${size}, X), X > 1. \\\n  n(${size}, 3).\nsize = 2, 4\ndomain = herbrand+lattice\nforks = 3\n");
    assertThat(
            Tclp.run("compare", "--config", config, "--format=latex", "--timeout=60")
                .out()
                .replaceAll(" +", " "))
        .contains(
            "% program: " + folder.resolve("p.pl"), "% jvm: ", "\\begin{tabular}{lrllrrrrrrrrl}")
        .containsPattern("X \\\\textgreater\\{} 1 & 4 & herbrand\\+lattice & finished & \\d+ & 3 ")
        .contains("n(\\$\\{size\\}, 3) & 2 ");
    assertThat(Tclp.run("run", "--config", config).err()).contains("choose one with");
    assertThat(Tclp.run("run", "--config", config, "--size=3").lines())
        .containsExactly("X = 2.", "X = 3.", "true.");
    assertThat(Tclp.run("compare", "--config", config, "-q", "true").err())
        .contains("the size changes nothing");
  }

  @Test
  void aWarningAboutTheDataIsPassedOnOnce() throws IOException {
    Path data = Files.writeString(folder.resolve("t.csv"), "ann,paris\nbob,rome\n");
    Tclp result =
        Tclp.run(
            "compare",
            "--facts=t=" + data,
            "-q",
            "t(X, Y)",
            "--order=oldest,newest",
            "--max-answers=1");
    assertThat(result.err()).containsOnlyOnce("as a header");
    assertThat(result.lines().get(2)).startsWith("newest  limit");
  }

  @Test
  void aMisspeltValueIsRefusedBeforeAnyRun() {
    assertThat(Tclp.run("compare", "-q", "true", "--answers", "both,kep").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | X #> 0                   | X = 5
          false | X = 5                    | X #> 0
          false | X = 5, undefined         | X = 5
          true  | X #> 0                   | X = 5, undefined
          false | undefined                | true
          true  | X #< 5, undefined / X #>= 5 | X #> 0, undefined
          true  | X = a / dif(X, a)        | true
          false | X = f(_) / X = a         | true
          true  | X #> 0, X #< 5 / X #>= 5 | X #> 0
          false | X #> 0, X #< 5 / X #> 5  | X #> 0
          true  | X #< 5 / X = 5 / X #> 5  | X #> 0
          false | X #< 5 / X #>= 5         | true
          true  | X #< Y / X = Y / X #> Y  | X #> 0, Y #> 0
          false | X = f(_A), _A #< 5 / X = g(_A), _A #>= 5 | X = f(_A), _A #> 0
          true  | X = f(_A), _A #< 5 / X = f(_A), _A #>= 5 | X = f(_A), _A #> 0
          """)
  void severalAnswersCanCoverOneTogether(boolean covers, String general, String specific) {
    try (Engine engine = Engine.builder().build()) {
      Coverage coverage = new Coverage(engine, List.of("X", "Y"));
      assertThat(coverage.covers(Set.of(general.split(" / ")), Set.of(specific))).isEqualTo(covers);
    }
  }
}

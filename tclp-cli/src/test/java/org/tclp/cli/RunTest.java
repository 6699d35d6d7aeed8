package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.cli.internal.Console;

class RunTest {
  private static final String ENDLESS = ":- table n/1.\nn(0).\nn(X) :- n(Y), X is Y + 1.\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonObject json(Tclp result) {
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }

  @Test
  void answersTheQueriesInTheFiles() throws IOException {
    Tclp result = Tclp.run("run", file("a.pl", "p('Zürich').\n?- p(X).\n?- p(a).\n?- p(_).\n"));
    assertThat(result)
        .isEqualTo(new Tclp(0, "X = 'Zürich'.\nfalse.\ntrue.\n", "?- p(X).\n?- p(a).\n?- p(_).\n"));
  }

  @Test
  void anAnswerThatEndsInASymbolReadsBack() {
    String line = Tclp.run("run", "-q", "X = ***").out();
    assertThat(Tclp.run("run", "-q", line).out()).isEqualTo(line).contains("***");
  }

  @Test
  void aScriptNeedsNoQuery() throws IOException {
    Path script = file("a.pl", ":- initialization(main).\nmain :- write(hi), nl.\n");
    assertThat(Tclp.run("run", script)).isEqualTo(new Tclp(0, "", "hi\n"));
    assertThat(Tclp.run("run", script, "--format=json").out()).isEqualTo("[]\n");
    assertThat(Tclp.run("run", file("b.pl", "p.")).exit()).isEqualTo(2);
  }

  @Test
  void anErrorQuotesItsLine() throws IOException {
    Path file = file("a.pl", "p(1).\nq(X) :-\tmissing(X).\n");
    Tclp result = Tclp.run("run", file, "-q", "q(X)");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .startsWith(file + ":2:9: error: unknown predicate missing/1")
        .endsWith("    q(X) :-\tmissing(X).\n           \t^\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | no such file        | run nowhere.pl -q true
          2 | there is no query   | run
          2 | unknown command     | walk
          2 | --count             | run --cont
          2 | known: text, json   | run -q true --format xml
          2 | known: both         | run -q true --answers all
          2 | unknown setting     | run -q true --set colour=red
          2 | KEY=VALUE           | run -q true --set colour
          2 | above zero          | run -q true --timeout soon
          2 | above zero          | run -q true --max-answers 0
          2 | both claim          | run -q true --domain rational,difference
          2 | no such file        | run -q true --config nowhere
          2 | would mix           | run -q true --count --write-to stdout
          """)
  void mistakesHaveTheirExitCodes(int exit, String message, String words) {
    Tclp result = Tclp.run((Object[]) words.split(" "));
    assertThat(result.exit()).isEqualTo(exit);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void deepNestingIsRefusedInASmallHeap() throws Exception {
    Path file =
        file("deep.pl", "p(" + "f(".repeat(3_000_000) + "a" + ")".repeat(3_000_001) + ".\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String[] words =
        Tclp.strings(
            java,
            "-Xmx96m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            file);
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    assertThat(process.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("nested past the limit");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void theSettingOfAnIdleDomainIsOnlyChecked() throws IOException {
    Path config =
        file("c", "rational.entailment = ojalgo\ndomain = difference\nquery = X #> 0, X #< 2");
    assertThat(Tclp.run("run", "--config", config)).isEqualTo(new Tclp(0, "X = 1.\n", ""));
    assertThat(Tclp.run("run", "--config", config, "--set=rational.entailment=x").exit())
        .isEqualTo(2);
    assertThat(Tclp.run("run", "--config", config, "--set=rational.entail=auto").exit())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0 | c:3: warning: the key 'order' is repeated      | order = best/# a note/order = oldest
          0 | c:1: warning: the key 'domain' has an empty    | domain =
          2 | c:2: the key is empty                          | stats = false/= best
          0 | loses a backslash, and reads '1 = 1'           | query = 1 \\= 1
          1 | loses a backslash, and reads 't=datax.csv'     | facts = t=data\\x.csv
          """)
  void aDoubtfulKeyOfAConfigFileIsNamed(int exit, String message, String lines) throws IOException {
    Tclp result =
        Tclp.run("run", file("a.pl", "?- true."), "--config", file("c", lines.replace('/', '\n')));
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(exit);
  }

  @Test
  void aConfigFileMayComeFromASpreadsheetOrAPage() throws IOException {
    Path config = file("c", "count\u00A0=\u00A0TRUE\nstats = False\nquery = true ; true\n");
    assertThat(Tclp.run("run", "--config", config)).isEqualTo(new Tclp(0, "2\n", ""));
  }

  @Test
  void aBadValueInAConfigFileIsToldItsLine() throws IOException {
    for (String line : List.of("order = x", "domain = fd, x", "rational.x = 1", "timeout = -1")) {
      Path config = file("c", "query = true\n" + line + "\n");
      assertThat(Tclp.run("run", "--config", config).err()).startsWith("tclp: " + config + ":2: ");
    }
    Path good = file("c", "query = true\norder = best\n");
    assertThat(Tclp.run("run", "--config", good, "--order", "x").err()).startsWith("tclp: unknown");
  }

  @Test
  void helpAndVersion() {
    assertThat(Tclp.run("--help").out()).contains("compare", "repl");
    assertThat(Tclp.run("help", "run").out()).contains("--max-answers N");
    assertThat(Tclp.run("--version").out()).matches("tclp \\d+\\.\\d+\\S*\n");
  }

  @Test
  void aFlagBeatsTheConfigFileWhichBeatsTheProgram() throws IOException {
    Path program = file("a.pl", ":- domain(difference).\n?- X #> 0, X #< 2.\n");
    Path config = file("c.properties", "\uFEFFdomain = rational\r\nstats=false\r\n");
    assertThat(Tclp.run("run", program).out()).isEqualTo("X = 1.\n");
    assertThat(Tclp.run("run", program, "--config", config))
        .isEqualTo(new Tclp(0, "X #> 0, X #< 2.\n", ""));
    assertThat(Tclp.run("run", program, "--config", config, "--domain", "gaporder").out())
        .isEqualTo("X = 1.\n");
  }

  @Test
  void aConfigFileHoldsAnyFlagAndFindsFilesBesideItself() throws IOException {
    file("e.csv", "a,1\nb,2\nc,3\n");
    Path config = file("c", "query=e(X, Y)\ncount=true\nmax-answers=2\nfacts=e=e.csv\n");
    assertThat(Tclp.run("run", "--config", config).out()).isEqualTo("2\n");
    assertThat(Tclp.run("run", "--config", config, "--max-answers", 1).out()).isEqualTo("1\n");
    assertThat(Tclp.run("run", "--config", file("d", "timout=1")).err())
        .contains("'timout'", "timeout", "answers");
  }

  @Test
  void jsonIsExactAndFreeOfTheProgramsOutput() {
    Tclp result = Tclp.run("run", "--format=json", "-q", "write(hi), 3 * X #= 10 ^ 20, Y #> X");
    JsonObject answer = json(result).getAsJsonArray("answers").get(0).getAsJsonObject();
    assertThat(answer.get("bindings").toString()).isEqualTo("{\"X\":\"100000000000000000000r3\"}");
    assertThat(answer.get("constraints").toString())
        .isEqualTo("[\"Y #> 100000000000000000000r3\"]");
    assertThat(json(result).get("status").getAsString()).isEqualTo("complete");
    assertThat(result.err()).isEqualTo("hi");
  }

  @Test
  void jsonIsWholeAfterAnError() throws IOException {
    JsonObject midway = json(Tclp.run("run", "--format=json", "-q", "X = 1 ; X is a"));
    assertThat(midway.get("count").getAsInt()).isEqualTo(1);
    assertThat(midway.get("status").getAsString()).isEqualTo("error");
    Path broken = file("a.pl", "p(");
    assertThat(json(Tclp.run("run", broken, "--format=json", "-q", "p")).get("place").getAsString())
        .startsWith(broken + ":1:");
  }

  @Test
  void approximationsAreLabelled() {
    Tclp result = Tclp.run("run", "-q", "true", "--format=json", "--answer-projection", "over");
    assertThat(result.err()).contains("may be unsound").doesNotContain("incomplete");
    assertThat(json(result).get("warnings").toString()).isEqualTo("[\"may be unsound\"]");
  }

  @Test
  void aNegatedApproximationIsIncompleteInJsonWhileItsTablesLast() throws IOException {
    Path program =
        file(
            "a.pl",
            """
            :- table p/2, q/2.
            p(X, Y) :- X #> 0, Y #> 0, X + Y #< 10.
            q(X, Y) :- X #> 0, Y #> 0, tnot(p(X, Y)).
            ?- p(X, Y).
            ?- q(X, Y).
            ?- q(9, 9) ; abolish_all_tables.
            ?- p(X, Y).
            """);
    Tclp result = Tclp.run("run", program, "--format=json", "--answer-projection=over");
    assertThat(JsonParser.parseString(result.out()).getAsJsonArray())
        .extracting(query -> query.getAsJsonObject().get("warnings").toString())
        .extracting(warnings -> warnings.contains("may be incomplete"))
        .containsExactly(false, true, true, false);
  }

  @Test
  void aMixtureOfDomainsIsLabelledInJson() {
    Tclp result =
        Tclp.run(
            "run",
            "--domain",
            "rational,congruence",
            "--format",
            "json",
            "-q",
            "congruent(X, 0, 2), X #> 0, X #< 2");
    assertThat(json(result).get("warnings").toString()).isEqualTo("[\"may be unsound\"]");
  }

  @Test
  void csvKeepsTextAsTextAndNumbersExact() {
    String goal = "member(X, ['=1+2', '007', \"@a\", 'a,b', -5, 5r2, -1r3, -x]) ; X #> 0, X #< 1";
    assertThat(Tclp.run("run", "--format=csv", "-q", goal).lines())
        .containsExactly(
            "X,constraints",
            "'=1+2,",
            "'007,",
            "'@a,",
            "\"a,b\",",
            "-5,",
            "2.5,",
            "-1r3,",
            "'-x,",
            "\"\",\"X #> 0, X #< 1\"");
  }

  @Test
  void theProgramsOutputCanJoinTheAnswers() {
    assertThat(Tclp.run("run", "-q", "write(hi)", "--write-to", "stdout").out())
        .isEqualTo("hi\ntrue.\n");
  }

  @Test
  void aStopKeepsTheAnswersSoFarAndNeverSaysFalse() throws IOException {
    Path loop = file("a.pl", "loop :- loop.\n");
    Tclp result = Tclp.run("run", loop, "-q", "X = 1 ; loop", "--timeout=1", "--format=json");
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err()).contains("out of time", "partial");
    assertThat(json(result).get("status").getAsString()).isEqualTo("partial");
    assertThat(json(result).get("count").getAsInt()).isEqualTo(1);
    assertThat(Tclp.run("run", loop, "-q", "loop", "--timeout=0.1").out()).isEmpty();
  }

  @Test
  void theTimeLimitCoversLoading() throws IOException {
    Path file = file("a.pl", "loop :- loop.\n:- loop.\n");
    assertThat(Tclp.run("run", file, "-q", "true", "--timeout=0.1").exit()).isEqualTo(3);
  }

  @Test
  void answersComeFromATableThatNeverCompletes() throws IOException {
    assertThat(Tclp.run("run", file("a.pl", ENDLESS), "-q", "n(X)", "--max-answers", 2))
        .isEqualTo(new Tclp(0, "X = 0.\nX = 1.\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left, 1, 'tclp: error: cannot write the output: No space left'"
  })
  void onlyAClosedPipeEndsARunQuietly(String cause, int exit, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = Console.of(InputStream.nullInputStream(), failing, err, false);
    assertThat(Main.run(Tclp.strings("run", "-q", "repeat"), console)).isEqualTo(exit);
    assertThat(err.toString().strip()).isEqualTo(message);
  }

  @Test
  void decimalsRoundWhatIsPrintedAndMarkIt() {
    String goal = "member(X, [2, 1r4, -2r3, 0.125, f(1r3)]) ; X #> 1r3, X #< 7";
    assertThat(Tclp.run("run", "-q", goal, "--decimals", "2").lines())
        .containsExactly(
            "X = 2.",
            "X = 0.25.",
            "X = -0.67. % rounded",
            "X = 0.13. % rounded",
            "X = f(0.33). % rounded",
            "X #> 0.33, X #< 7. % rounded");
    assertThat(Tclp.run("run", "-q", "X = -2r3", "--decimals", "1", "--format", "csv").lines())
        .containsExactly("X,constraints,rounded", "-0.7,,true");
    assertThat(Tclp.run("run", "-q", "X = 2r3", "--decimals", "0", "--format", "json").out())
        .contains("\"X = 1\"", "\"rounded\": true");
    assertThat(Tclp.run("run", "-q", "true", "--decimals", "-1").exit()).isEqualTo(2);
  }
}

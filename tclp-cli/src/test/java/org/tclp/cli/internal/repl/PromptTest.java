package org.tclp.cli.internal.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tclp.cli.Tclp;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Syntax;
import org.tclp.cli.internal.Watch;

@Timeout(60)
class PromptTest {
  private static final String PROGRAM =
      ":- table colour/1.\ncolour(red).\ncolour(green).\ncolour(blue).\nloop :- loop.\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private LineDisciplineTerminal terminal;

  @Test
  void answersPipedGoalsAndSurvivesErrors() throws IOException {
    Path file = Files.writeString(folder.resolve("p.pl"), PROGRAM);
    String input =
        "colour(\nX).\nnothing.\n:tables\n:tables 1\n:abolish\n:tables\nX = '%'. % end\nhalt.\ntrue.\n";
    Tclp result = Tclp.withInput(input, "repl", file);
    assertThat(result.out())
        .isEqualTo(
            """
            X = red.
            X = green.
            X = blue.
            1. colour(_)  % 3 answers
            1. colour(_)  % 3 answers
                colour(red)
                colour(green)
                colour(blue)
            % no tables
            X = '%'.
            """);
    assertThat(result.err()).contains("unknown predicate nothing/0");
    assertThat(result.exit()).isZero();
  }

  @Test
  void theReaderSaysWhereAGoalEnds() {
    String input =
        "X = 16'ff, Y = 'a%'.\nA = 0'., B = \"a. \". C = 1. % two\n/* a.\n*/ D =..\n[f].\nZ = 2.";
    assertThat(Tclp.withInput(input, "repl"))
        .isEqualTo(
            new Tclp(0, "X = 255, Y = 'a%'.\nA = 46, B = \"a. \".\nC = 1.\nD = f.\nZ = 2.\n", ""));
    assertThat(Tclp.withInput(":help", "repl").out()).contains(":stats");
    Tclp cut = Tclp.withInput("X = 1. Y = ", "repl");
    assertThat(cut.out()).isEqualTo("X = 1.\n");
    assertThat(cut.err()).contains("ended inside a goal");
  }

  @Test
  void aSettingHoldsUntilAnotherIsAccepted() {
    String input =
        ":set domain difference\n:set domain=nowhere\n:set answers = keep\n:reload\nX #> 0, X #< 2.\n:set\n";
    Tclp result = Tclp.withInput(input, "repl");
    assertThat(result.lines())
        .containsExactly("X = 1.", "domain: herbrand,difference", "answers: keep");
    assertThat(result.err()).contains("unknown domain 'nowhere'");
  }

  @Test
  void provesAndCountsTheLastQuery() throws IOException {
    Path file = Files.writeString(folder.resolve("p.pl"), PROGRAM);
    assertThat(
            Tclp.withInput(
                    "colour(X).\n:stats\ncolour(red).\n:stats\n:why\n:why colour(pink).\n",
                    "repl",
                    file)
                .out())
        .containsSubsequence(
            "generators: 1",
            "answers saved: 3",
            "true.",
            "generators: 0",
            "fact at " + file + ":2",
            "false.");
  }

  @Test
  void loadsAFileByAQuotedName() throws IOException {
    Path file = Files.writeString(folder.resolve("a b.pl"), PROGRAM);
    assertThat(Tclp.withInput(":load '" + file + "'\n:reload\ncolour(red).\n", "repl"))
        .isEqualTo(new Tclp(0, "true.\n", ""));
  }

  @Test
  void stepsCompletesInterruptsAndReloadsOnATerminal() throws Exception {
    Path file = Files.writeString(folder.resolve("p.pl"), PROGRAM);
    CompletableFuture<Integer> exit = start(file);
    await("?- ");
    type("colo\t(X).\r", "X = red.  more?");
    type(";", "X = green.  more?");
    assertThat(type("\r", "?- ")).doesNotContain("blue");
    assertThat(type("X = 1.\r", "X = 1.", "\n", "X = 1.", "?- ")).doesNotContain("more");
    type("atom_concat(run, ning, A), write(A), loop.\r", "running");
    type("\003", "interrupted", "?- ");

    Files.writeString(file, "colour(");
    type(":reload\r", "syntax", "?- ");
    type("colour(red).\r", "true.", "?- ");
    Files.writeString(file, "colour(pink).");
    type(":reload\rcolour(red).\r", "false.", "?- ");
    type("halt.\r");
    assertThat(exit.get()).isZero();
    assertThat(folder.resolve("history")).content().contains("colour(X).");
  }

  private CompletableFuture<Integer> start(Path file) throws IOException {
    terminal = new LineDisciplineTerminal("test", "ansi", screen, StandardCharsets.UTF_8);
    terminal.setSize(new Size(100, 40));
    Console console = Console.of(InputStream.nullInputStream(), screen, screen, false);
    Watch watch = new Watch(console);
    Arguments arguments =
        new Syntax("repl", "", new ReplCommand()).parse(new String[] {file.toString()});
    Prompt prompt =
        new Prompt(new Invocation(arguments, console, watch), terminal, folder.resolve("history"));
    return CompletableFuture.supplyAsync(
        () ->
            watch.supervise(
                () -> {
                  prompt.run();
                  return Exit.OK;
                }));
  }

  private String type(String keys, String... expected) throws Exception {
    screen.reset();
    terminal.processInputBytes(keys.getBytes(StandardCharsets.UTF_8));
    return await(expected);
  }

  /** Waits until the screen shows the texts, in that order. */
  private String await(String... expected) throws InterruptedException {
    int from = 0;
    for (String text : expected) {
      for (int tries = 0; screen.toString().indexOf(text, from) < 0; tries++) {
        assertThat(tries).as("waiting for '%s' in: %s", text, screen).isLessThan(2000);
        Thread.sleep(10);
      }
      from = screen.toString().indexOf(text, from);
    }
    return screen.toString();
  }
}

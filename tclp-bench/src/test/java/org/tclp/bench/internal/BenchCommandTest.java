package org.tclp.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tclp.bench.internal.chart.Charts;
import org.tclp.bench.internal.chart.Point;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.Offer;
import org.tclp.engine.spi.Policy;
import picocli.CommandLine;

/** Starts the command as the jar does, with one short iteration. */
class BenchCommandTest {
  @TempDir Path folder;

  /** Keeps one answer of each shape, and does not say so. */
  public static class Lossy implements AnswerPolicy {
    @Override
    public String name() {
      return "lossy";
    }

    @Override
    public Decision decide(Offer answer) {
      return answer.alike().isEmpty()
          ? new Save(answer, List.of())
          : new Discard(answer.alike().get(0));
    }
  }

  private String bench(int exit, String... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exit);
    return printed;
  }

  private List<CSVRecord> rows(String file) throws IOException {
    return CSVParser.parse(
            Files.readString(folder.resolve(file)), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }

  @Test
  void oneFileGivesTablesAndAChartThatNameADisagreement() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "1,7\n");
    Files.writeString(
        folder.resolve("p.pl"),
        ":- table p/1.\np(X) :- p(X).\np(X) :- t(_, N), 2 * X #= N.\np(1).\n");
    Files.writeString(
        folder.resolve("e.properties"),
        """
        program = p.pl
        query = p(X), X #> 0
        facts = t=t.csv
        domain = rational, difference
        rational.entailment = simplex
        warmups = 0
        iterations = 1
        iteration-time = 0.01
        out = results
        """);
    assertThat(bench(0, "--config", "e.properties"))
        .contains(
            "timing 2 of 2: domain=difference",
            "rational has 2 answers, and difference has 1 answer");
    List<CSVRecord> rows = rows("results/results.csv");
    assertThat(rows)
        .extracting(row -> row.get("answers") + " " + row.get("versus precise"))
        .containsExactly("2 equal", "1 differs from rational");
    for (CSVRecord row : rows) {
      assertThat(row.get("query")).isEqualTo("p(X), X #> 0");
      assertThat(row.get("facts")).isEqualTo("t=t.csv");
      assertThat(Double.parseDouble(row.get("ms"))).isPositive();
      assertThat(
              Stream.of("program", "generators", "checks", "version", "jvm", "machine", "date")
                  .map(row::get))
          .doesNotContain("");
    }
    assertThat(folder.resolve("results/results.tex"))
        .content()
        .contains("% date: ", "% facts: t=t.csv", "\\begin{tabular}", "differs from rational");
    Path chart = folder.resolve("results/charts.svg");
    assertThat(chart)
        .content()
        .contains("facts t=t.csv", "2 answers", "1 answer; differs from rational");
    assertThat(Charts.svg(Point.readAll(Files.readString(folder.resolve("results/results.json")))))
        .isEqualTo(Files.readString(chart));
  }

  @Test
  void theOthersGoOnAfterAHangOrAWrongCount() throws Exception {
    Files.writeString(folder.resolve("p.pl"), "loop :- loop.\n?- loop.\n?- fail.\n?- true.\n");
    Files.writeString(folder.resolve("c"), "domain = herbrand\n");
    assertThat(
            bench(
                1,
                "program",
                "p.pl",
                "--count",
                "1",
                "--config",
                "c",
                "--timeout=4",
                "--warmups=0",
                "--iterations=1",
                "--iteration-time=0.01"))
        .contains("expected 1 answers, not 0");
    assertThat(rows("target/benchmarks/results.csv"))
        .extracting(row -> row.get("outcome"))
        .containsExactly("out of time", "error", "finished");
    assertThat(folder.resolve("target/benchmarks/charts.svg")).content().contains("out of time");
  }

  @Test
  void aWorkloadIsHeldAgainstItsDirectAlgorithm() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("plugin/META-INF/services"))
            .resolve(Policy.class.getName()),
        Lossy.class.getName());
    long right = Workload.generate("routes-ranges", 0.2, 1).answers();
    assertThat(
            bench(
                1,
                "program",
                "routes-ranges",
                "--size=0.2",
                "--plugin=plugin",
                "--answers=lossy,keep,merge",
                "--warmups=0",
                "--iterations=1",
                "--iteration-time=0.01"))
        .contains("wrong result: expected " + right + " answers");
    List<CSVRecord> rows = rows("target/benchmarks/results.csv");
    assertThat(rows)
        .extracting(row -> row.get("outcome"))
        .containsExactly("error", "finished", "finished");
    assertThat(rows).extracting(row -> Long.valueOf(row.get("answers"))).doesNotContain(right);
  }

  @Test
  void aMissingResultIsNamedInPlainWords() throws Exception {
    assertThat(bench(1, "charts", "no.json")).contains("cannot read no.json: no such file");
  }

  @Test
  void everyOptionIsDescribed() {
    assertThat(new CommandLine(Main.class).getSubcommands().values())
        .flatExtracting(command -> command.getCommandSpec().args())
        .isNotEmpty()
        .allSatisfy(argument -> assertThat(argument.description()).as("%s", argument).isNotEmpty());
  }
}

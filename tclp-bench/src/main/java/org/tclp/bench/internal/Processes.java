package org.tclp.bench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.tclp.bench.internal.workload.Workload;

/** Times each workload as a whole process, with SWI-Prolog beside it where that can run it. */
final class Processes {
  private static final int RUNS = 3;

  /** SWI-Prolog takes minutes on some workloads. */
  private static final long PEER_SECONDS = 30;

  private Processes() {}

  static void report(List<String> names, String launcher, double scale, long seed)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("workload", ".pl");
    System.out.println("| Workload | Answers | tclp | SWI-Prolog |\n|---|--:|--:|--:|");
    try {
      for (String name : names.isEmpty() ? Workload.NAMES : names) {
        Workload workload = Workload.generate(name, scale, seed);
        Files.writeString(file, workload.program());
        // Where there is a peer, both run one goal, which visits each answer.
        boolean plain = workload.domain().equals("herbrand");
        String count =
            "aggregate_all(count, (" + workload.query() + "), " + workload.answers() + ")";
        String own =
            median(
                Long.MAX_VALUE,
                plain ? 1 : workload.answers(),
                launcher,
                "run",
                file.toString(),
                "-q",
                plain ? count : workload.query(),
                "--domain",
                workload.domain(),
                "--count");
        String peer = plain ? swiProlog(count, file) : "";
        System.out.printf(
            Locale.ROOT, "| `%s` | %,d | %s | %s |%n", name, workload.answers(), own, peer);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static String swiProlog(String goal, Path file) throws InterruptedException {
    try {
      return median(
          PEER_SECONDS,
          1,
          "swipl",
          "-O",
          "--table-space=8g",
          "--stack-limit=8g",
          "-g",
          goal + ", print(1)",
          "-t",
          "halt",
          file.toString());
    } catch (IOException e) {
      return "not installed";
    }
  }

  private static String median(long mostSeconds, long expected, String... command)
      throws IOException, InterruptedException {
    long[] times = new long[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      process.getOutputStream().close();
      if (!process.waitFor(mostSeconds, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
        return "over " + mostSeconds + " s";
      }
      String printed =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      Check.that(process.exitValue() == 0, command[0] + " to finish");
      times[i] = System.nanoTime() - start;
      Check.that(printed.equals(Long.toString(expected)), expected + " answers, not " + printed);
    }
    Arrays.sort(times);
    return String.format(Locale.ROOT, "%.2f s", times[RUNS / 2] / 1e9);
  }
}

package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Watch;

/** Runs trials and judges them, each in a JVM of its own, and keeps their files until the end. */
final class Laboratory implements AutoCloseable {
  private static final int WARNING_BYTES = 1 << 14;
  private static final Duration LEAST_JUDGING_TIME = Duration.ofSeconds(10);

  private final Class<?> main;
  private final Invocation invocation;

  private final Duration limit;
  private final Path folder;
  private final Map<Run, Trial> done = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  Laboratory(Class<?> main, Invocation invocation, Duration limit) {
    this.main = main;
    this.invocation = invocation;

    this.limit = limit;
    try {
      folder = Files.createTempDirectory("tclp-compare");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes the run, unless that has been done. */
  Trial run(Run run) {
    return done.computeIfAbsent(run, this::runAnew);
  }

  private Trial runAnew(Run run) {
    List<String> words = new ArrayList<>(List.of("run", "--stats", "--format=json"));
    words.addAll(words(run, limit));
    Path answers = folder.resolve("answers" + done.size());
    try {
      int exit = Jvm.run(main, words, out(), err(), limit, invocation.watch());
      passOnWarnings();
      return new TrialReader(run, answers).read(exit, out(), err());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those about a place in the program or the data, once each. */
  private void passOnWarnings() throws IOException {
    try (InputStream input = Files.newInputStream(err())) {
      new String(input.readNBytes(WARNING_BYTES), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.matches(".*:\\d+: warning: .*"))
          .filter(warned::add)
          .forEach(invocation.console()::note);
    }
  }

  /** Holds a trial against another, reading the answers of both in the domain of the first. */
  Verdict judge(Trial trial, Trial precise) {
    Duration time = limit.compareTo(LEAST_JUDGING_TIME) > 0 ? limit : LEAST_JUDGING_TIME;
    List<String> words = new ArrayList<>();
    words.add(Judge.PRECISE + "=" + precise.answers());
    words.add(Judge.FOUND + "=" + trial.answers());
    words.addAll(words(trial.run().plain(), time));
    try {
      if (Files.mismatch(trial.answers(), precise.answers()) < 0) {
        return Verdict.EQUAL;
      }
      int exit = Jvm.run(Judge.class, words, out(), err(), time, invocation.watch());
      String said = exit == Exit.OK ? Files.readString(out()).strip() : "";
      return Stream.of(Verdict.values())
          .filter(verdict -> verdict.label().equals(said))
          .findFirst()
          .orElse(Verdict.UNKNOWN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> words(Run run, Duration time) {
    List<String> words = new ArrayList<>();
    words.add(Watch.TIMEOUT + "=" + time.toNanos() / 1e9);
    words.addAll(run.words());
    return words;
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Path err() {
    return folder.resolve("err");
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      invocation.console().note("tclp: warning: cannot remove " + folder);
    }
  }
}

package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.PluginOption;

/** Runs trials and judges them, each in a JVM of its own, and keeps their files until the end. */
final class Laboratory implements AutoCloseable {
  private static final Duration LEAST_JUDGING_TIME = Duration.ofSeconds(10);

  private final Class<?> main;
  private final Invocation invocation;
  private final String goal;
  private final Duration limit;
  private final Path folder;
  private final Map<Map<String, String>, Trial> done = new HashMap<>();

  Laboratory(Class<?> main, Invocation invocation, String goal, Duration limit) {
    this.main = main;
    this.invocation = invocation;
    this.goal = goal;
    this.limit = limit;
    try {
      folder = Files.createTempDirectory("tclp-compare");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the query with those settings, unless that has been done. */
  Trial run(Map<String, String> settings) {
    return done.computeIfAbsent(settings, this::runAnew);
  }

  private Trial runAnew(Map<String, String> settings) {
    List<String> words = new ArrayList<>(List.of("run", "--stats", "--format=json"));
    words.addAll(words(settings, limit));
    Path answers = folder.resolve("answers" + done.size());
    try {
      int exit = Jvm.run(main, words, out(), err(), limit, invocation.watch());
      return new TrialReader(settings, answers).read(exit, out(), err());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds a finished trial against an exact one on its domain, which is run if there is none. */
  Verdict judge(Trial trial, List<Trial> trials) {
    Trial precise =
        trials.stream()
            .filter(other -> other.isExact() && other.domain().equals(trial.domain()))
            .findFirst()
            .orElseGet(() -> run(trial.domain()));
    if (!precise.isExact()) {
      return Verdict.UNKNOWN;
    }
    Duration time = limit.compareTo(LEAST_JUDGING_TIME) > 0 ? limit : LEAST_JUDGING_TIME;
    List<String> words = new ArrayList<>();
    words.add(Judge.PRECISE + "=" + precise.answers());
    words.add(Judge.FOUND + "=" + trial.answers());
    words.addAll(words(trial.domain(), time));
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

  private List<String> words(Map<String, String> settings, Duration time) {
    List<String> words = new ArrayList<>();
    words.add(EngineSetup.QUERY + "=" + goal);
    words.add(Watch.TIMEOUT + "=" + time.toNanos() / 1e9);
    settings.forEach(
        (key, value) -> words.add(EngineSetup.SET + "=" + key + "=" + Grid.forEngine(value)));
    for (Option option : Option.join(List.of(PluginOption.PLUGIN), Facts.OPTIONS)) {
      invocation.arguments().all(option).forEach(value -> words.add(option + "=" + value));
    }
    words.add("--");
    words.addAll(invocation.arguments().operands());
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

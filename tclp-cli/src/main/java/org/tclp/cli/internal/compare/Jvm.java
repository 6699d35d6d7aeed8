package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Watch;

/** Runs a main class in a JVM like this one, so that a hang or a full heap harms nothing else. */
public final class Jvm {
  public static final int KILLED = -1;

  private static final int REPORT_BYTES = 2000;

  /** Beyond its own limit, a JVM needs time to start, and to give up on its command. */
  private static final Duration MARGIN = Duration.ofSeconds(15);

  private Jvm() {}

  /** Gives the exit code, or {@link #KILLED}. */
  public static int run(
      Class<?> main, List<String> words, Path out, Path err, Duration limit, Watch watch)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      // A debugger's port cannot be shared.
      if (!option.startsWith("-agentlib")) {
        command.add(option);
      }
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(words);
    watch.check();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      watch.onStop(reason -> kill(process));
      process.getOutputStream().close();
      boolean ended = process.waitFor(limit.plus(MARGIN).toMillis(), TimeUnit.MILLISECONDS);
      watch.check();
      return ended ? process.exitValue() : KILLED;
    } catch (InterruptedException e) {
      throw new StoppedException(StoppedException.Reason.CANCELLED);
    } finally {
      kill(process);
    }
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** The last of what a JVM wrote to a file. */
  public static String tail(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      input.skipNBytes(Math.max(0, Files.size(file) - REPORT_BYTES));
      return new String(input.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }
}

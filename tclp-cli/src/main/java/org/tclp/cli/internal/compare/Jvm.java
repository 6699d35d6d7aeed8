package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Watch;

/** Runs a main class in a JVM like this one, so that a hang or a full heap harms nothing else. */
final class Jvm {
  static final int KILLED = -1;

  /** Beyond its own limit, a JVM needs time to start, and to give up on its command. */
  private static final Duration MARGIN = Duration.ofSeconds(15);

  private Jvm() {}

  /** Gives the exit code, or {@link #KILLED}. */
  static int run(Class<?> main, List<String> words, Path out, Path err, Duration limit, Watch watch)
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
      watch.onStop(reason -> process.destroyForcibly());
      process.getOutputStream().close();
      boolean ended = process.waitFor(limit.plus(MARGIN).toMillis(), TimeUnit.MILLISECONDS);
      watch.check();
      return ended ? process.exitValue() : KILLED;
    } catch (InterruptedException e) {
      throw new StoppedException(StoppedException.Reason.CANCELLED);
    } finally {
      process.destroyForcibly();
    }
  }
}

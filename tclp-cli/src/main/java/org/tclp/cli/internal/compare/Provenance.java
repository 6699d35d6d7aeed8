package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.tclp.cli.internal.Syntax;

/** With what, where and when a measurement is made. */
public final class Provenance {
  private Provenance() {}

  public static Map<String, String> now() {
    Runtime runtime = Runtime.getRuntime();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("version", Syntax.version());
    facts.put(
        "jvm",
        "%s %s, %d MB heap"
            .formatted(
                System.getProperty("java.vm.name"), Runtime.version(), runtime.maxMemory() >> 20));
    facts.put(
        "machine",
        "%s, %d cores, %s"
            .formatted(processor(), runtime.availableProcessors(), System.getProperty("os.name")));
    facts.put("date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    return facts;
  }

  /** Its model where the system tells, and else its architecture. */
  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException | UncheckedIOException e) {
      return architecture;
    }
  }
}

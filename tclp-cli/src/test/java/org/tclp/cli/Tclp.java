package org.tclp.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.tclp.cli.internal.Console;

/** What one command did, run in this JVM. */
public record Tclp(int exit, String out, String err) {
  /** Runs a command. Each word may be a path or anything else that prints as one word. */
  public static Tclp run(Object... words) {
    return withInput("", words);
  }

  public static Tclp withInput(String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int exit = Main.run(strings(words), Console.of(in, out, err, false));
    return new Tclp(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static String[] strings(Object... words) {
    return Stream.of(words).map(String::valueOf).toArray(String[]::new);
  }

  public List<String> lines() {
    return out.lines().toList();
  }
}

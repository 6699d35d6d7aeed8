package org.tclp.cli.internal;

import java.io.UncheckedIOException;
import org.tclp.api.ConfigurationException;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.engine.Warning;
import org.tclp.engine.internal.plugin.Plugins;

/** Tells the user what went wrong, without a stack trace. */
public final class Errors {
  private static final int QUOTED_WIDTH = 120;

  private Errors() {}

  /** Reports any failure, and gives its {@link Exit} code. */
  public static int report(Throwable failure, Console console) {
    if (failure instanceof ProgramException error) {
      console.note(located(error.place(), "error: " + error.getMessage()));
      for (Throwable later : error.getSuppressed()) {
        report(later, console);
      }
      return Exit.ERROR;
    }
    if (failure instanceof ConfigurationException) {
      console.note("tclp: " + failure.getMessage());
      Plugins.blame(failure).ifPresent(console::note);
      return Exit.USAGE;
    }
    if (failure instanceof OutOfMemoryError) {
      return report(new StoppedException(StoppedException.Reason.MEMORY), console);
    }
    if (failure instanceof StoppedException stop) {
      console.note("tclp: " + stop.getMessage() + "; the result is partial" + advice(stop));
      return Exit.STOPPED;
    }
    if (failure instanceof UncheckedIOException && Plugins.blame(failure).isEmpty()) {
      console.note("tclp: error: " + failure.getMessage());
      return Exit.ERROR;
    }
    console.note(internal(failure));
    return Exit.ERROR;
  }

  public static void warn(Warning warning, Console console) {
    console.note(located(warning.place(), "warning: " + warning.message()));
  }

  /** The message after its place, and then the quoted line with a caret. */
  public static String located(Place place, String message) {
    if (!place.isKnown()) {
      return "tclp: " + message;
    }
    String line = place.quotedLine();
    int column = Math.max(0, Math.min(place.column() - 1, line.length()));
    int start = column < QUOTED_WIDTH ? 0 : column - QUOTED_WIDTH / 2;
    int end = Math.min(line.length(), Math.max(start + QUOTED_WIDTH, column + 20));
    StringBuilder quoted = new StringBuilder(start > 0 ? "    ..." : "    ");
    StringBuilder caret = new StringBuilder(" ".repeat(quoted.length()));
    for (int i = start; i < end; i++) {
      char next = line.charAt(i);
      quoted.append(Character.isISOControl(next) && next != '\t' ? '?' : next);
      if (i < column && !Character.isLowSurrogate(next)) {
        caret.append(next == '\t' ? '\t' : ' ');
      }
    }
    quoted.append(end < line.length() ? "..." : "");
    return place + ": " + message + (line.isBlank() ? "" : "\n" + quoted + "\n" + caret + "^");
  }

  private static String advice(StoppedException stop) {
    return stop.reason() == StoppedException.Reason.MEMORY
        ? "\nthe heap is "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; JAVA_OPTS=-Xmx8g, for example, sets another size"
        : "";
  }

  private static String internal(Throwable fault) {
    if (Boolean.getBoolean("tclp.debug")) {
      fault.printStackTrace();
    }
    String advice = "JAVA_OPTS=-Dtclp.debug=true shows more";
    String blame = Plugins.blame(fault).orElse(null);
    if (blame != null) {
      return "tclp: error: " + blame + "\n" + advice;
    }
    StackTraceElement[] trace = fault.getStackTrace();
    return "tclp: internal error: "
        + fault
        + (trace.length == 0 ? "" : " in " + trace[0])
        + "\nthis is a fault in tclp or a plugin; "
        + advice;
  }
}

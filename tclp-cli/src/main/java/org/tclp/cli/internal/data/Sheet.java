package org.tclp.cli.internal.data;

import java.nio.file.Path;
import java.util.Locale;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Watch;
import org.tclp.engine.TextFiles;
import org.tclp.engine.Warning;

/** The text of a data file, and the messages about it. */
final class Sheet {
  private final Path file;
  private final String text;
  private final Console console;
  private final Watch watch;

  Sheet(Path file, Console console, Watch watch) {
    this.file = file;
    this.console = console;
    this.watch = watch;
    text = TextFiles.read(file);
  }

  String text() {
    return text;
  }

  boolean isNamed(String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  void checkStop() {
    watch.check();
  }

  ProgramException error(int line, String message) {
    return ProgramException.error(Struct.of("syntax_error", Atom.of("table")), message)
        .at(place(line));
  }

  void warn(int line, String message) {
    Errors.warn(new Warning(place(line), message), console);
  }

  private Place place(int line) {
    return new Place(file.toString(), line, 1, text);
  }
}

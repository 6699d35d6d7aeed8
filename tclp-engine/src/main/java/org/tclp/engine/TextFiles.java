package org.tclp.engine;

import java.nio.file.Path;
import org.tclp.api.ProgramException;
import org.tclp.engine.internal.syntax.SourceText;

/** Reads data and settings by the rules that {@link Engine#load(Path)} has for programs. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark, and with a line
   * feed for each line ending.
   *
   * @throws ProgramException if it cannot be read, or is not text
   */
  public static String read(Path file) {
    return SourceText.read(file);
  }
}

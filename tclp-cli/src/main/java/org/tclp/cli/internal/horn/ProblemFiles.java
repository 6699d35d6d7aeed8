package org.tclp.cli.internal.horn;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.TextFiles;

/** Reads a problem as plain text, or compressed as the competition ships it. */
final class ProblemFiles {
  private static final int MOST_BYTES = 1 << 30;

  private ProblemFiles() {}

  static String read(Path file) {
    // What is missing or is a folder gets the usual error.
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
        || !Files.isRegularFile(file)
        || !Files.isReadable(file)) {
      return TextFiles.read(file);
    }
    try (InputStream packed = Files.newInputStream(file);
        InputStream text = new GZIPInputStream(packed)) {
      byte[] bytes = text.readNBytes(MOST_BYTES);
      if (text.read() >= 0) {
        throw refusal(file, "it unpacks to more than the limit of 1 GB");
      }
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (EOFException e) {
      throw refusal(file, "the compressed data is cut short");
    } catch (IOException e) {
      throw refusal(file, "it cannot be unpacked (" + e.getMessage() + ")");
    }
  }

  private static ProgramException refusal(Path file, String why) {
    Term culprit = Atom.of(file.toString());
    return ProgramException.error(
        Struct.of("permission_error", Atom.of("input"), Atom.of("source_sink"), culprit),
        "cannot read " + file + ": " + why);
  }
}

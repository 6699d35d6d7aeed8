package org.tclp.engine.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;

/** Reads text files as people save them: in any common encoding, with any line ending. */
public final class SourceText {
  private static final int MAX_BYTES = 1 << 30;
  private static final int SAMPLE_BYTES = 4096;
  private static final int FOREIGN_RUN = 5;

  private SourceText() {}

  /** The text of a file, without a byte-order mark, and with a line feed ending each line. */
  public static String read(Path file) {
    String text = decode(file, bytes(file));
    if (text.indexOf(0) >= 0) {
      throw refusal(file, "it is not a text file; save it as plain text in UTF-8");
    }
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    // Some Windows tools end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    String body = text.substring(start, end);
    return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder; name a file in it");
    }
    try (InputStream input = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        // A pipe has no size, so the limit is checked on what was read too.
        byte[] bytes = input.readNBytes(MAX_BYTES);
        if (input.read() < 0) {
          return bytes;
        }
      }
      throw refusal(file, "it is larger than the limit of 1 GB; split it");
    } catch (NoSuchFileException e) {
      throw ProgramException.error(
          Struct.of("existence_error", Atom.of("source_sink"), Atom.of(file.toString())),
          "cannot read " + file + ": no such file; check its name and folder");
    } catch (AccessDeniedException e) {
      throw refusal(file, "permission denied");
    } catch (IOException e) {
      throw refusal(file, String.valueOf(e.getMessage()));
    }
  }

  private static String decode(Path file, byte[] bytes) {
    Charset marked = evidentCharset(bytes);
    String text = decode(bytes, marked == null ? StandardCharsets.UTF_8 : marked);
    if (text != null) {
      return text;
    }
    if (marked != null) {
      throw refusal(file, "it starts as " + marked + " but is not; save it as plain text in UTF-8");
    }
    if (hasUtf8Letters(bytes)) {
      throw refusal(file, "it mixes UTF-8 with other bytes; save it as plain text in UTF-8");
    }
    text = hasOtherScript(bytes) ? null : decode(bytes, Charset.forName("windows-1252"));
    if (text == null) {
      throw refusal(file, "it is not UTF-8, UTF-16 or Windows-1252 text; save it in UTF-8");
    }
    return text;
  }

  private static @Nullable String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Whether it has the UTF-8 of an accented Latin letter, which Windows-1252 would garble. */
  private static boolean hasUtf8Letters(byte[] bytes) {
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] == (byte) 0xC3 && (bytes[i + 1] & 0xC0) == 0x80) {
        return true;
      }
    }
    return false;
  }

  /** Western text has no long runs of different non-ASCII bytes. Other code pages do. */
  private static boolean hasOtherScript(byte[] bytes) {
    int run = 0;
    for (int i = 0; i < bytes.length && run < FOREIGN_RUN; i++) {
      run = bytes[i] >= 0 ? 0 : run + (i > 0 && bytes[i] == bytes[i - 1] ? 0 : 1);
    }
    return run == FOREIGN_RUN;
  }

  /** The encoding that a byte-order mark shows, or the zero bytes of unmarked UTF-16. */
  private static @Nullable Charset evidentCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static ProgramException refusal(Path file, String cause) {
    return ProgramException.error(
        Struct.of(
            "permission_error", Atom.of("open"), Atom.of("source_sink"), Atom.of(file.toString())),
        "cannot read " + file + ": " + cause);
  }
}

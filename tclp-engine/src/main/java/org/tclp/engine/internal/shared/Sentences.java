package org.tclp.engine.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tclp.api.ProgramException;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.TermReader;

/**
 * A text, cut where the reader finds full stops.
 *
 * @param whole each with its full stop
 * @param rest what has begun and not ended; empty if there is only space or a comment
 */
public record Sentences(List<String> whole, String rest) {
  public static Sentences of(String text) {
    // Without a line's end, a faulty sentence at the very end would seem to be cut short.
    TermReader reader = new TermReader("", text + "\n", new Operators());
    List<String> whole = new ArrayList<>();
    int start = 0;
    for (; reader.hasFullStop(); start = reader.offset()) {
      whole.add(text.substring(start, reader.offset()).strip());
    }
    reader.moveTo(start);
    return new Sentences(whole, isSpent(reader) ? "" : text.substring(start).strip());
  }

  private static boolean isSpent(TermReader reader) {
    try {
      return reader.next() == null;
    } catch (ProgramException unfinished) {
      return false;
    }
  }

  /** The whole ones, and then the rest. */
  public List<String> all() {
    return rest.isEmpty() ? whole : Stream.concat(whole.stream(), Stream.of(rest)).toList();
  }
}

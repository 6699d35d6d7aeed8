package org.tclp.cli.internal.repl;

import java.util.List;
import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;
import org.tclp.engine.internal.shared.Sentences;

/** Tells JLine where an entry ends, and where its words do. */
final class GoalParser extends DefaultParser {
  private static final Pattern COMMAND = Pattern.compile("\\s*:[a-z]");

  GoalParser() {
    setQuoteChars(new char[0]);
    setEscapeChars(null);
  }

  static boolean isCommand(CharSequence line) {
    return COMMAND.matcher(line).lookingAt();
  }

  /** An entry ends with a full stop, or with an empty line so that any mistake can be ended. */
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isWhole(line) && !line.endsWith("\n")) {
      throw new EOFError(-1, -1, "no full stop");
    }
    return super.parse(line, cursor, context);
  }

  @Override
  public boolean isDelimiterChar(CharSequence line, int position) {
    char next = line.charAt(position);
    if (isCommand(line) || line.toString().equals(":")) {
      return Character.isWhitespace(next);
    }
    return !Character.isLetterOrDigit(next) && next != '_';
  }

  static boolean isWhole(String entry) {
    return isCommand(entry) || Sentences.of(entry).rest().isEmpty();
  }

  /** A command, or each of the goals. */
  static List<String> parts(String entry) {
    return isCommand(entry) ? List.of(entry.strip()) : Sentences.of(entry).all();
  }
}

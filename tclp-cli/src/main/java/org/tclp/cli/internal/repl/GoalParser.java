package org.tclp.cli.internal.repl;

import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Tells JLine where an entry ends, and where its words do. */
final class GoalParser extends DefaultParser {
  private static final Pattern COMMAND = Pattern.compile("\\s*:[a-z]");
  private static final Pattern QUOTED =
      Pattern.compile("\\b0'(?:''|\\\\?.)|([\"'`])(?:\\\\.|(?!\\1).)*+\\1");
  private static final Pattern COMMENT = Pattern.compile("%.*|(?s:/\\*.*?\\*/)");

  GoalParser() {
    setQuoteChars(new char[0]);
    setEscapeChars(null);
  }

  static boolean isCommand(CharSequence line) {
    return COMMAND.matcher(line).lookingAt();
  }

  static boolean isBlank(String line) {
    return code(line).isEmpty();
  }

  /** An entry ends with a full stop, or with an empty line so that any mistake can be ended. */
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isCommand(line) && !line.endsWith("\n")) {
      String code = code(line);
      if (!code.isEmpty() && (!code.endsWith(".") || code.endsWith("=.."))) {
        throw new EOFError(-1, -1, "no full stop");
      }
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

  private static String code(String line) {
    return COMMENT.matcher(QUOTED.matcher(line).replaceAll("q")).replaceAll(" ").strip();
  }
}

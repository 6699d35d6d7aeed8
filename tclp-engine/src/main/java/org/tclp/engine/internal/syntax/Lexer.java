package org.tclp.engine.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.syntax.Token.Kind;

/** Splits a text into the tokens of one clause after another. */
final class Lexer {
  static final int MAX_NESTING = 100_000;

  private static final Atom BAR = Atom.of("|");

  private final Cursor cursor;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private @Nullable ProgramException firstError;

  /** Where the clause first has quotes that run past a line's end, or -1. */
  private int suspectQuote;

  Lexer(Cursor cursor) {
    this.cursor = cursor;
    this.text = cursor.text;
    if (text.startsWith("#!")) {
      skipLine();
    }
  }

  /**
   * The tokens up to a full stop or the end of the text, which are passed even on an error. The
   * next call empties the list.
   */
  List<Token> clause() {
    tokens.clear();
    firstError = null;
    suspectQuote = -1;
    int depth = 0;
    for (boolean ended = false; !ended; ) {
      try {
        Token token = token();
        depth += token.nesting();
        if (firstError == null) {
          keep(token, depth);
        }
        ended = token.endsClause();
      } catch (ProgramException e) {
        note(e);
      }
    }
    if (firstError != null) {
      throw firstError;
    }
    return tokens;
  }

  /** Nesting is refused here, before the tokens of a whole clause could fill the heap. */
  private void keep(Token token, int depth) {
    if (depth > MAX_NESTING) {
      throw cursor.source.error(
          token.start(),
          "too_deep",
          "brackets are nested past the limit of "
              + MAX_NESTING
              + "; use a list, or several facts");
    }
    tokens.add(token);
  }

  /** Whether the next clause is all there. It is passed. */
  boolean passFullStop() {
    try {
      return clause().get(tokens.size() - 1).kind() == Kind.FULL_STOP;
    } catch (ProgramException e) {
      return cursor.peek(0) != Cursor.END;
    }
  }

  private void note(ProgramException error) {
    firstError = firstError == null ? error : firstError;
  }

  /**
   * The likeliest cause of an error in the last clause. A quote that is left open swallows the
   * clauses after it, so reading resumes at the first full stop after that quote.
   */
  ProgramException blame(ProgramException error) {
    if (suspectQuote < 0) {
      return error;
    }
    cursor.offset = suspectQuote;
    while (cursor.peek(0) != Cursor.END && !atFullStop()) {
      cursor.offset++;
    }
    cursor.take();
    return cursor.source.error(
        suspectQuote,
        "end_of_file_in_quoted",
        "this quote is not closed on its line; add the closing " + text.charAt(suspectQuote));
  }

  private boolean atFullStop() {
    if (cursor.peek(0) != '.') {
      return false;
    }
    int next = cursor.peek(1);
    return next == Cursor.END || next == '%' || Characters.isLayout(next);
  }

  /** The token that begins a clause. */
  Token firstToken() {
    firstError = null;
    return token();
  }

  /** Passes a full stop, if one is next and no token since the first had a fault. */
  boolean takeFullStop() {
    return firstError == null && atFullStop() && cursor.take() == '.';
  }

  Token token() {
    skipLayout();
    int start = cursor.offset;
    if (Characters.isDigit(cursor.peek(0))) {
      return finish(Kind.NUMBER, Numerals.read(cursor), start);
    }
    boolean fullStop = atFullStop();
    int c = cursor.take();
    return switch (c) {
      case Cursor.END -> finish(Kind.END_OF_TEXT, Atom.NIL, start);
      case '(' -> finish(Kind.OPEN, Atom.NIL, start);
      case ')' -> finish(Kind.CLOSE, Atom.NIL, start);
      case '[' -> finish(Kind.OPEN_LIST, Atom.NIL, start);
      case ']' -> finish(Kind.CLOSE_LIST, Atom.NIL, start);
      case '{' -> finish(Kind.OPEN_CURLY, Atom.NIL, start);
      case '}' -> finish(Kind.CLOSE_CURLY, Atom.NIL, start);
      case ',' -> finish(Kind.COMMA, Atom.COMMA, start);
      case '|' -> finish(Kind.BAR, BAR, start);
      case '!', ';' -> named(Kind.NAME, start);
      case '\'' -> finish(Kind.QUOTED_NAME, Atom.of(quoted(c)), start);
      case '"' -> finish(Kind.STRING, new Text(quoted(c)), start);
      case '`' -> finish(Kind.CODES, TextForm.CODES.of(quoted(c)), start);
      default -> fullStop ? finish(Kind.FULL_STOP, Atom.NIL, start) : word(c, start);
    };
  }

  private Token word(int first, int start) {
    boolean variable = Characters.startsVariable(first);
    if (variable || Characters.startsWord(first)) {
      while (Characters.isAlphanumeric(cursor.peek(0))) {
        cursor.take();
      }
      return named(variable ? Kind.VARIABLE : Kind.NAME, start);
    }
    if (!Characters.isSymbol(first)) {
      boolean curly = first >= 0x2018 && first <= 0x201F;
      throw cursor.source.error(
          start,
          "illegal_character",
          String.format(
              "the character U+%04X cannot stand here; %s",
              first, curly ? "use straight quotes, ' or \"" : "remove it, or put it in quotes"));
    }
    while (Characters.isSymbol(cursor.peek(0))) {
      cursor.take();
    }
    return named(Kind.NAME, start);
  }

  private Token named(Kind kind, int start) {
    return finish(kind, cursor.constants.name(start, cursor.offset), start);
  }

  private Token finish(Kind kind, Term value, int start) {
    return new Token(kind, value, start, cursor.offset);
  }

  private String quoted(int quote) {
    int start = cursor.offset - 1;
    StringBuilder content = new StringBuilder();
    while (true) {
      int c = cursor.take();
      if ((c == '\n' || c == Cursor.END) && suspectQuote < 0) {
        suspectQuote = start;
      }
      if (c == Cursor.END) {
        throw cursor.source.error(start, "end_of_file_in_quoted", "close this quote");
      }
      if (c == quote) {
        if (cursor.peek(0) != quote) {
          return content.toString();
        }
        cursor.take();
      }
      c = c == '\\' ? escape() : c;
      if (c != Cursor.NOTHING) {
        content.appendCodePoint(c);
      }
    }
  }

  /** Goes on after a bad escape, so that the closing quote is not taken for an opening one. */
  private int escape() {
    try {
      return cursor.escape();
    } catch (ProgramException e) {
      note(e);
      return Cursor.NOTHING;
    }
  }

  private void skipLayout() {
    while (true) {
      int c = cursor.peek(0);
      if (Characters.isLayout(c)) {
        cursor.offset++;
      } else if (c == '%') {
        skipLine();
      } else if (c == '/' && cursor.peek(1) == '*') {
        int start = cursor.offset;
        int close = text.indexOf("*/", start + 2);
        cursor.offset = close < 0 ? text.length() : close + 2;
        if (close < 0) {
          throw cursor.source.error(
              start, "end_of_file_in_block_comment", "this comment never ends; close it with */");
        }
      } else {
        return;
      }
    }
  }

  private void skipLine() {
    int end = text.indexOf('\n', cursor.offset);
    cursor.offset = end < 0 ? text.length() : end;
  }
}

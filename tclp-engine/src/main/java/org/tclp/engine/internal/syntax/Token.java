package org.tclp.engine.internal.syntax;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;

/**
 * One token, from offset {@code start} to just before {@code end}.
 *
 * @param value a name or variable name as an atom, a number, or a string
 */
record Token(Kind kind, Term value, int start, int end) {
  enum Kind {
    NAME,
    QUOTED_NAME,
    VARIABLE,
    NUMBER,
    STRING,
    CODES,
    OPEN,
    OPEN_LIST,
    OPEN_CURLY,
    CLOSE,
    CLOSE_LIST,
    CLOSE_CURLY,
    COMMA,
    BAR,
    FULL_STOP,
    END_OF_TEXT
  }

  String name() {
    return ((Atom) value).name();
  }

  boolean isName() {
    return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
  }

  boolean endsClause() {
    return kind == Kind.FULL_STOP || kind == Kind.END_OF_TEXT;
  }

  boolean startsTerm() {
    return kind.compareTo(Kind.OPEN_CURLY) <= 0;
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  int nesting() {
    return switch (kind) {
      case OPEN, OPEN_LIST, OPEN_CURLY -> 1;
      case CLOSE, CLOSE_LIST, CLOSE_CURLY -> -1;
      default -> 0;
    };
  }
}

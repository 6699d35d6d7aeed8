package org.tclp.engine.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;

/**
 * A short cut for the clauses that fill data files, such as {@code road(a, 'B', -1.5).} No operator
 * can apply in a fact whose arguments are single tokens, so it needs no {@link Parser}.
 */
final class FlatFacts {
  private static final int MOST_ARGUMENTS = 64;

  private final Cursor cursor;
  private final Lexer lexer;
  private final Term[] arguments = new Term[MOST_ARGUMENTS];
  private final int[] offsets = new int[MOST_ARGUMENTS];

  FlatFacts(Cursor cursor, Lexer lexer) {
    this.cursor = cursor;
    this.lexer = lexer;
  }

  /** The next clause, if it is such a fact. Otherwise null, and the cursor stays. */
  @Nullable ReadTerm next(TextForm doubleQuotes) {
    int start = cursor.offset;
    ReadTerm fact;
    try {
      fact = fact(doubleQuotes);
    } catch (ProgramException e) {
      // The parser meets it again, and knows what to blame and where to resume.
      fact = null;
    }
    cursor.offset = fact == null ? start : cursor.offset;
    return fact;
  }

  private @Nullable ReadTerm fact(TextForm doubleQuotes) {
    Token name = lexer.firstToken();
    if (!name.isName() || cursor.take() != '(') {
      return null;
    }
    int arity = 0;
    int separator = ',';
    for (; separator == ',' && arity < MOST_ARGUMENTS; separator = cursor.take()) {
      Token token = lexer.token();
      Term constant = constant(token, doubleQuotes);
      if (constant == null) {
        return null;
      }
      arguments[arity] = constant;
      offsets[arity++] = token.start();
    }
    if (separator != ')' || !lexer.takeFullStop()) {
      return null;
    }
    ReadTerm fact = new ReadTerm(cursor.source, name.start(), arity + 1);
    Term[] own = new Term[arity];
    for (int i = 0; i < arity; i++) {
      own[i] = arguments[i];
      fact.add(own[i], offsets[i]);
    }
    fact.add(new Struct((Atom) name.value(), own), name.start());
    return fact;
  }

  private @Nullable Term constant(Token token, TextForm doubleQuotes) {
    return switch (token.kind()) {
      case NAME ->
          Characters.isDigit(cursor.peek(0)) && token.name().equals("-")
              ? Numerals.negate(Numerals.read(cursor))
              : token.value();
      case NUMBER, QUOTED_NAME -> token.value();
      case STRING -> doubleQuotes.of(((Text) token.value()).value());
      default -> null;
    };
  }
}

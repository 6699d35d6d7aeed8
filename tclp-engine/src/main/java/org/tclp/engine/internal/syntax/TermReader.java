package org.tclp.engine.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.engine.internal.syntax.Token.Kind;

/** Reads the clauses of a text in turn. A change to the operators holds from the next clause. */
public final class TermReader {
  private final Cursor cursor;
  private final Source source;
  private final Lexer lexer;
  private final FlatFacts flatFacts;
  private final Operators operators;
  private TextForm doubleQuotes = TextForm.STRING;

  public TermReader(String sourceName, String text, Operators operators) {
    this.cursor = new Cursor(sourceName, text);
    this.source = cursor.source;
    this.lexer = new Lexer(cursor);
    this.flatFacts = new FlatFacts(cursor, lexer);
    this.operators = operators;
  }

  /** The one term that is left, whose full stop is optional. */
  public ReadTerm only() {
    ReadTerm term = read(false);
    if (term == null) {
      throw source.error(0, "end_of_file", "the text is empty; write a term");
    }
    Token extra = tokens().get(0);
    if (extra.kind() != Kind.END_OF_TEXT) {
      throw source.error(
          extra.start(),
          "end_of_clause_expected",
          "text follows the full stop; join goals with commas");
    }
    return term;
  }

  /**
   * The next clause, or null at the end.
   *
   * @throws ProgramException for a syntax error; the next call reads the clause after it
   */
  public @Nullable ReadTerm next() {
    ReadTerm fact = flatFacts.next(doubleQuotes);
    return fact != null ? fact : read(true);
  }

  /** Whether the text goes on to the end of its next clause, which is skipped. */
  public boolean hasFullStop() {
    return lexer.passFullStop();
  }

  /** How much of the text has been read. */
  public int offset() {
    return cursor.offset;
  }

  /** Goes on from that offset in the text. */
  public void moveTo(int offset) {
    cursor.offset = offset;
  }

  /** Sets what text in double quotes means, from the next clause. */
  public void setDoubleQuotes(TextForm meaning) {
    doubleQuotes = meaning;
  }

  private @Nullable ReadTerm read(boolean needsFullStop) {
    List<Token> tokens = tokens();
    if (tokens.get(0).kind() == Kind.END_OF_TEXT) {
      return null;
    }
    try {
      ReadTerm term = parse(tokens);
      if (needsFullStop && tokens.get(tokens.size() - 1).kind() != Kind.FULL_STOP) {
        throw source.error(
            tokens.get(tokens.size() - 2).end(),
            "end_of_file",
            "the last clause does not end; add a full stop");
      }
      return term;
    } catch (ProgramException e) {
      throw lexer.blame(e);
    }
  }

  /** A text that reads only with the private operator of a module gets that operator. */
  private ReadTerm parse(List<Token> tokens) {
    try {
      return new Parser(tokens, source, operators, doubleQuotes).parse();
    } catch (ProgramException e) {
      if (!operators.revive(
          name -> tokens.stream().anyMatch(token -> token.value() == Atom.of(name)))) {
        throw e;
      }
      return parse(tokens);
    }
  }

  private List<Token> tokens() {
    try {
      return lexer.clause();
    } catch (ProgramException e) {
      throw lexer.blame(e);
    }
  }
}

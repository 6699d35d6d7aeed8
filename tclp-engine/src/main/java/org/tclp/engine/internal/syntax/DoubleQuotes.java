package org.tclp.engine.internal.syntax;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;

/** What text in double quotes reads as: the values of the flag {@code double_quotes}. */
public enum DoubleQuotes {
  STRING,
  CODES,
  CHARS,
  ATOM;

  Term read(Text text) {
    return switch (this) {
      case STRING -> text;
      case CODES -> Characters.codes(text.value());
      case CHARS -> Characters.chars(text.value());
      case ATOM -> Atom.of(text.value());
    };
  }
}

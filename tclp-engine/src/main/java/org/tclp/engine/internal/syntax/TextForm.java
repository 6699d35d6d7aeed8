package org.tclp.engine.internal.syntax;

import java.util.Locale;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;

/** The kinds of term that can hold a text. */
public enum TextForm {
  STRING,
  CODES,
  CHARS,
  ATOM;

  /** The term of this kind for a text. */
  public Term of(String text) {
    return switch (this) {
      case STRING -> new Text(text);
      case CODES -> list(text, true);
      case CHARS -> list(text, false);
      case ATOM -> Atom.of(text);
    };
  }

  /** Its name in a program. */
  public Atom word() {
    return Atom.of(name().toLowerCase(Locale.ROOT));
  }

  /** The form that a word such as {@code codes} names. */
  public static TextForm named(Atom word) {
    for (TextForm form : values()) {
      if (form.word().equals(word)) {
        return form;
      }
    }
    throw ProgramException.domain("text_form", word);
  }

  private static Term list(String text, boolean asCodes) {
    Term list = Atom.NIL;
    for (int end = text.length(); end > 0; ) {
      int c = text.codePointBefore(end);
      end -= Character.charCount(c);
      list = new Struct(Atom.CONS, asCodes ? Rational.of(c) : Atom.of(Character.toString(c)), list);
    }
    return list;
  }
}

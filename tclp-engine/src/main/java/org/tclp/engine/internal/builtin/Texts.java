package org.tclp.engine.internal.builtin;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.syntax.Numerals;

/** The text that a term stands for. */
public final class Texts {
  private Texts() {}

  /** The text of an atom, string or number. */
  public static String atomic(Term term) {
    if (Arguments.bound(term) instanceof Struct) {
      throw ProgramException.type("atomic", term);
    }
    return term instanceof Text text
        ? text.value()
        : term instanceof Num number ? Numerals.format(number) : ((Atom) term).name();
  }

  /** The same, or that of a list of codes or characters. The empty list is the empty text. */
  static String any(Term term) {
    if (term != Atom.NIL && !(term instanceof Struct)) {
      return atomic(term);
    }
    StringBuilder text = new StringBuilder();
    for (Term element : Terms.elements(term)) {
      text.appendCodePoint(element instanceof Num ? code(element) : character(element));
    }
    return text.toString();
  }

  /** As {@link #any}, but {@code []} is the atom with that name. */
  static String loose(Term term) {
    return term == Atom.NIL ? atomic(term) : any(term);
  }

  static int code(Term term) {
    int code = Arguments.index(term);
    if (!Character.isValidCodePoint(code)) {
      throw ProgramException.error(
          Struct.of("representation_error", Atom.of("character_code")),
          Terms.sketch(term) + " is not the code of a character");
    }
    return code;
  }

  static int character(Term term) {
    if (Arguments.bound(term) instanceof Atom atom && length(atom.name()) == 1) {
      return atom.name().codePointAt(0);
    }
    throw ProgramException.type("character", term);
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}

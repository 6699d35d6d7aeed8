package org.tclp.engine.internal.builtin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Checks the arguments of built-ins, with the error terms of ISO Prolog. */
public final class Arguments {
  private Arguments() {}

  public static Term bound(Term term) {
    if (term instanceof Var) {
      throw unbound();
    }
    return term;
  }

  public static ProgramException unbound() {
    return ProgramException.instantiation(
        "an argument is unbound where a value is needed; bind it before this call");
  }

  public static Atom atom(Term term) {
    if (bound(term) instanceof Atom atom) {
      return atom;
    }
    throw ProgramException.type("atom", term);
  }

  static Struct compound(Term term) {
    if (bound(term) instanceof Struct struct) {
      return struct;
    }
    throw ProgramException.type("compound", term);
  }

  static Rational integer(Term term) {
    if (isInteger(bound(term))) {
      return (Rational) term;
    }
    throw ProgramException.type("integer", term);
  }

  /** An integer that serves as a size or a position. One past the range of an int is clamped. */
  public static int index(Term term) {
    return (int) integer(term).doubleValue();
  }

  public static int count(Term term) {
    return index(natural(term));
  }

  static Rational natural(Term term) {
    if (integer(term).signum() < 0) {
      throw ProgramException.domain("not_less_than_zero", term);
    }
    return (Rational) term;
  }

  static Num number(Term term) {
    if (bound(term) instanceof Num number) {
      return number;
    }
    throw ProgramException.type("number", term);
  }

  public static Path path(Term term) {
    try {
      return Path.of(Texts.any(term));
    } catch (InvalidPathException e) {
      throw ProgramException.domain("source_sink", term);
    }
  }

  static boolean isInteger(Term term) {
    return term instanceof Rational number && number.isInteger();
  }

  /** What is left of a list after its cells: {@code []} if it is a proper one. */
  static Term tail(Term list) {
    Term rest = list;
    while (rest instanceof Struct cell && cell.is(Atom.CONS, 2)) {
      rest = cell.arg(1);
    }
    return rest;
  }

  /** The error for an action that is not allowed on something of that type. */
  public static ProgramException forbidden(
      String action, String type, Term culprit, String message) {
    return ProgramException.error(
        Struct.of("permission_error", Atom.of(action), Atom.of(type), Terms.resolve(culprit)),
        message);
  }

  /** The error for something that does not exist. */
  public static ProgramException missing(String type, Term culprit, String message) {
    return ProgramException.error(
        Struct.of("existence_error", Atom.of(type), Terms.resolve(culprit)), message);
  }
}

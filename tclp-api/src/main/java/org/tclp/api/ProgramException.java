package org.tclp.api;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** An error in a program or query. {@code catch/3} sees it as its {@link #ball()}. */
public class ProgramException extends TclpException {
  private static final long serialVersionUID = 1;

  private final transient Term ball;
  private transient Place place = Place.UNKNOWN;
  private boolean catchable = true;

  /**
   * An error that throws any term.
   *
   * @param message the cause and what to do about it, without the place
   */
  public ProgramException(Term ball, String message) {
    super(message);
    this.ball = ball;
  }

  /** An ISO error, {@code error(formal, _)}. */
  public static ProgramException error(Term formal, String message) {
    return new ProgramException(Struct.of("error", formal, new Var()), message);
  }

  /** An argument is unbound where a value is needed. */
  public static ProgramException instantiation(String message) {
    return error(Atom.of("instantiation_error"), message);
  }

  /** An argument is not of the type, such as {@code integer}. */
  public static ProgramException type(String type, Term culprit) {
    return mismatch("type_error", type, culprit);
  }

  /** An argument has the right type but is not in the range, such as {@code not_less_than_zero}. */
  public static ProgramException domain(String range, Term culprit) {
    return mismatch("domain_error", range, culprit);
  }

  /** Arithmetic has no result, for a cause such as {@code zero_divisor}. */
  public static ProgramException evaluation(String cause) {
    return error(
        Struct.of("evaluation_error", Atom.of(cause)),
        "arithmetic error: " + cause.replace('_', ' '));
  }

  /** A solver can say neither yes nor no. It is a {@linkplain #limit limit}. */
  public static ProgramException undecided(String message) {
    return limit(Struct.of("evaluation_error", Atom.of("undecided")), message);
  }

  /**
   * An error that only says what the engine or a domain cannot do. No program can catch it, since
   * its recovery would stand in for answers that may exist.
   */
  public static ProgramException limit(Term formal, String message) {
    ProgramException error = error(formal, message);
    error.catchable = false;
    return error;
  }

  private static ProgramException mismatch(String kind, String expected, Term culprit) {
    Term found = Terms.resolve(culprit);
    return error(
        Struct.of(kind, Atom.of(expected), found),
        kind.replace('_', ' ') + ": expected " + expected + ", found " + Terms.sketch(found));
  }

  /** The term that is thrown. */
  public final Term ball() {
    return ball;
  }

  /** Whether {@code catch/3} sees it. */
  public boolean isCatchable() {
    return catchable;
  }

  /** Where the error arose, or {@link Place#UNKNOWN}. */
  public final Place place() {
    return place;
  }

  /** Sets the place unless one is known already, and returns this error. */
  public final ProgramException at(Place where) {
    if (!place.isKnown()) {
      place = where;
    }
    return this;
  }
}

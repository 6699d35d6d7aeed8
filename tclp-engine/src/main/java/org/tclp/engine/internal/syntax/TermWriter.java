package org.tclp.engine.internal.syntax;

import java.util.Set;
import java.util.function.Function;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Writes terms as text. */
public final class TermWriter {
  /** The choices of {@code write_term/2}. */
  public enum Option {
    /** Quotes what would not read back otherwise. */
    QUOTED,
    /** Writes operators as ordinary functors. */
    IGNORE_OPS,
    /** Writes {@code '$VAR'(0)} as {@code A}. */
    NUMBER_VARS,
    /** Puts a space after each comma. */
    SPACED_ARGUMENTS,
    /** Puts spaces around equations, constraints and necks. */
    SPACED_RELATIONS,
    /** Puts spaces around the four operations of arithmetic. */
    SPACED_ARITHMETIC
  }

  private static final Set<Option> ANSWER =
      Set.of(Option.QUOTED, Option.SPACED_ARGUMENTS, Option.SPACED_RELATIONS);

  private static final Set<Option> CONSTRAINT =
      Set.of(
          Option.QUOTED,
          Option.SPACED_ARGUMENTS,
          Option.SPACED_RELATIONS,
          Option.SPACED_ARITHMETIC);

  private final Operators operators;
  private final Function<Num, String> numerals;

  public TermWriter(Operators operators) {
    this(operators, Numerals::format);
  }

  /** A writer with another way to write numbers. */
  public TermWriter(Operators operators, Function<Num, String> numerals) {
    this.operators = operators;
    this.numerals = numerals;
  }

  /**
   * A term as an answer shows it: easy to read, and it reads back.
   *
   * @param priority the highest that needs no parentheses
   * @param names gives the name of each variable and slot
   */
  public String quoted(Term term, int priority, Function<Term, String> names) {
    boolean isConstraint = term instanceof Struct goal && goal.name().name().startsWith("#");
    return write(term, priority, isConstraint ? CONSTRAINT : ANSWER, names);
  }

  /** A term as {@code write_term/2} shows it. */
  public String write(Term term, int priority, Set<Option> options, Function<Term, String> names) {
    return new Layout(operators, options, names, numerals).write(term.deref(), priority);
  }

  /** The name that {@code '$VAR'(number)} stands for: A to Z, then A1 and so on. */
  public static String variableName(long number) {
    String letter = Character.toString('A' + (int) (number % 26));
    return number < 26 ? letter : letter + number / 26;
  }
}

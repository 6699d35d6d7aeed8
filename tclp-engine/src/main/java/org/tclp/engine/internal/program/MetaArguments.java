package org.tclp.engine.internal.program;

import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * Which arguments of a predicate belong to its caller's module, as one letter for each: a digit for
 * a closure that takes so many more arguments, {@code :} for anything else that does, and {@code ?}
 * for data.
 */
public final class MetaArguments {
  static final char DATA = '?';
  static final char QUALIFIED = ':';

  private MetaArguments() {}

  /**
   * From {@code meta_predicate}. Such a predicate may look at the module, so it is always given
   * one.
   */
  static String declared(Struct head) {
    StringBuilder letters = new StringBuilder();
    for (Term argument : head.args()) {
      boolean isMeta =
          argument instanceof Num
              || (argument instanceof Atom atom
                  && Set.of(":", "^", "//", "goal").contains(atom.name()))
              || (argument instanceof Struct ciao && ciao.is("pred", 1));
      letters.append(isMeta ? QUALIFIED : DATA);
    }
    return letters.toString();
  }

  /** Whether an argument of one of the library's predicates is a goal. */
  public static boolean isGoal(Indicator predicate, int position) {
    return addedTo(predicate, position) == 0;
  }

  /**
   * How many arguments one of the library's predicates adds to one of its own before it calls it.
   * Negative if that is neither a goal nor a closure.
   */
  static int addedTo(Indicator predicate, int position) {
    String letters = ofLibrary(predicate);
    char letter = position < letters.length() ? letters.charAt(position) : DATA;
    if (letter != QUALIFIED) {
      return Character.digit(letter, 10);
    }
    // These take the argument apart first, so it keeps its module whole.
    return switch (predicate.name().name()) {
      case "bagof", "setof", "aggregate" -> 0;
      case "phrase" -> 2;
      default -> -1;
    };
  }

  /** The letters at the end may be left out. */
  static String ofLibrary(Indicator predicate) {
    int arity = predicate.arity();
    return switch (predicate.name().name()) {
      case "call", "maplist", "foldl", "map_assoc" ->
          arity > 10 ? ":" : Integer.toString(Math.max(0, arity - 1));
      case "include", "exclude" -> "1";
      case "partition" -> arity == 4 ? "1" : "2";
      case "convlist", "map_list_to_pairs" -> "2";
      case "scanl", "predsort" -> "3";
      case "tnot",
          "not_exists",
          "sk_not",
          "tabled_call",
          "call_delays",
          "call_residual_program",
          "call_nth",
          "time",
          "assertion" ->
          "0";
      case "call_cleanup", "setup_call_cleanup" -> "000";
      case "findall", "tfindall", "limit", "freeze", "when", "with_output_to", "^" -> "?0";
      case "aggregate_all" -> arity == 3 ? "?0" : "??0";
      case "bagof", "setof", "aggregate", ">>" -> "?:";
      case "phrase",
          "apply",
          "assert",
          "asserta",
          "assertz",
          "retract",
          "retractall",
          "clause",
          "abolish",
          "dynamic",
          "table",
          "untable",
          "listing",
          "current_predicate",
          "predicate_property",
          "current_table",
          "abolish_table_pred",
          "abolish_table_subgoals",
          "strip_module" ->
          ":";
      default -> "";
    };
  }
}

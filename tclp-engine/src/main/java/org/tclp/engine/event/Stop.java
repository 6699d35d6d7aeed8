package org.tclp.engine.event;

import java.util.List;
import java.util.Set;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/** What a query was doing when it was stopped. It is for the engine's own thread. */
public interface Stop {
  /** The number of generators that were running. */
  int runningCount();

  /** Those generators, oldest first. Of very many, only some from each end. */
  List<Table> running();

  /** The recursive predicates without tables that the search was inside, outermost first. */
  List<Recursion> recursions();

  /** Whether the number is written somewhere in the program, and so need not have been computed. */
  boolean isInProgram(Num number);

  /** The greatest absolute value of the numbers in the program, one of which may be a limit. */
  default Num largestNumber() {
    return Rational.ZERO;
  }

  /** What is known of a running generator beyond its call and answers. */
  default Outlook outlook(Table table) {
    return new Outlook(true, Set.of(), true, true);
  }

  /**
   * Whether a table can go on for ever, and what could be done about it.
   *
   * @param mayBeEndless whether it is recursive, or the program has some other endless source
   * @param aggregated the positions of the arguments that it aggregates, from 0
   * @param mayAnswerAsFound whether asking for answers as they are found would now give some
   * @param mayWidenCalls whether widening is off, and could loosen its calls
   */
  record Outlook(
      boolean mayBeEndless,
      Set<Integer> aggregated,
      boolean mayAnswerAsFound,
      boolean mayWidenCalls) {}

  /**
   * * A predicate that can call itself with no tabled call in between.
   *
   * @param place of a clause that the search was in
   * @param open how many of its calls had not finished, at least
   * @param calls some of those, oldest first; {@code ...} stands for the rest of a large term
   * @param declaredTabled whether it has no table only because the settings turn tabling off
   */
  record Recursion(
      Indicator predicate, Place place, int open, List<Term> calls, boolean declaredTabled) {}
}

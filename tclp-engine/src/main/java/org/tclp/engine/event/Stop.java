package org.tclp.engine.event;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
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

  /**
   * A predicate that can call itself with no tabled call in between.
   *
   * @param place of a clause that the search was in
   * @param open how many of its calls had not finished, at least
   * @param calls some of those, oldest first; {@code ...} stands for the rest of a large term
   * @param declaredTabled whether it has no table only because the settings turn tabling off
   */
  record Recursion(
      Indicator predicate, Place place, int open, List<Term> calls, boolean declaredTabled) {}
}

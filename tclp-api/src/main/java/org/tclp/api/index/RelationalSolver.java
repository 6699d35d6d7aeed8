package org.tclp.api.index;

import java.util.List;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Term;

/**
 * A solver that can bound linear forms such as {@code X - Y}. By these a table tells apart calls
 * and answers whose variables all have the same bounds.
 *
 * @param <C> the type of a stored constraint
 */
public interface RelationalSolver<C> extends Solver<C> {
  /**
   * The forms of several slots that a constraint bounds, without constants. Of all the multiples of
   * a form, the solver should always give the same.
   */
  List<LinearForm> relations(C constraint);

  /**
   * The tightest bounds of a form, or {@link Bounds#NONE} if one of its arguments need not be of
   * the domain's sort. An end that is not attained may be given as attained.
   *
   * @param relation one of the {@link #relations} of any constraint, with its variables renumbered
   * @param arguments for the variables of the form: stored terms over the constraint's slots
   */
  Bounds bounds(C constraint, LinearForm relation, Term[] arguments);
}

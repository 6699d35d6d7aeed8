package org.tclp.api.domain;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * One domain's constraints on the live variables of one tree of the forest.
 *
 * <p>A store puts an {@link Attribute} on each of its variables, and hears through it of their
 * bindings. It records every change with {@link Bindings#onUndo}. After an operation that returns
 * false or throws, the caller backtracks. After one that returns true, the store is satisfiable,
 * and has {@linkplain Attribute#fix fixed} every variable that has only one possible value. A store
 * that {@linkplain Domain#onlyPropagates() only propagates} promises that only after {@link
 * #decide}.
 *
 * <p>The projecting methods leave the store as it is. They are given distinct unbound variables,
 * some of which the store may not know; slot {@code i} of the result is variable {@code i}.
 *
 * @param <C> the type of a stored constraint, as {@link Solver} describes it
 */
public interface Store<C> {
  /**
   * Adds one of the domain's goals.
   *
   * @param place for an error that comes later, about a goal that had to wait
   * @return false if the store becomes unsatisfiable
   * @throws OutsideDomainException if the goal is outside the domain's language
   */
  boolean post(Struct goal, Place place);

  /** Adds a stored constraint on live arguments. False if the store becomes unsatisfiable. */
  boolean conjoin(C constraint, Term[] arguments);

  /** As {@link Solver#entails}, from the live store, so that a consumer pays for no projection. */
  boolean entails(C constraint, Term[] arguments);

  /**
   * The precise projection (Definition 4): constraints whose disjunction says exactly what the
   * store says of the variables. Nearly always there is one.
   *
   * @throws ProgramException if a goal is still {@linkplain #waiting() waiting}
   */
  List<C> project(List<Var> variables);

  /**
   * The projection for a call: one constraint that the store entails. It is the precise projection
   * whenever that is one constraint, unless the domain only propagates. Waiting goals are left out.
   */
  C envelope(List<Var> variables);

  /**
   * All that the store says of the variables, waiting goals included, to suspend or copy them. It
   * may keep hidden variables, and is used only to {@link #conjoin} and to {@link Solver#print}.
   */
  C snapshot(List<Var> variables);

  /**
   * Variables that must be kept, hidden, when those given are projected on, because they tie this
   * store to another domain's. Only a domain of {@link Sort#ANY} can have such variables.
   */
  default List<Var> ties(List<Var> variables) {
    return List.of();
  }

  /** For each goal that waits undecided, such as a product, the error to raise if it stays so. */
  default List<ProgramException> waiting() {
    return List.of();
  }

  /** A cheap constraint that the projection entails. Needs {@link Ability#OVER_APPROXIMATION}. */
  default C overApproximate(List<Var> variables) {
    throw Ability.OVER_APPROXIMATION.missing();
  }

  /**
   * A cheap satisfiable constraint that entails the projection, and may force values. The same
   * constraints give the same result. Needs {@link Ability#UNDER_APPROXIMATION}.
   */
  default C underApproximate(List<Var> variables) {
    throw Ability.UNDER_APPROXIMATION.missing();
  }

  /** The tightest bounds of a linear expression. Needs {@link Ability#OPTIMISATION}. */
  default Bounds range(Term expression) {
    throw Ability.OPTIMISATION.missing();
  }

  /**
   * The unbound variables of the constraints that propagation has left open. If there are none, the
   * store is satisfiable. A suspended branch keeps them, whether or not it still uses them. Needs
   * {@link Domain#onlyPropagates()}.
   */
  default List<Var> undecided() {
    return List.of();
  }

  /**
   * Searches for a solution of the whole store. The engine asks before an answer is saved or
   * printed, and projects only if the store is not unsatisfiable. The store keeps its solutions,
   * but may narrow the given variables, and fixes those that it finds to have one value. Needs
   * {@link Domain#onlyPropagates()}.
   *
   * @param variables those of the answer, distinct and unbound
   */
  default Decision decide(List<Var> variables, Effort effort) {
    return Decision.SATISFIABLE;
  }

  /**
   * Runs a call to one of {@link Domain#procedures()}. Each alternative starts from the state that
   * the call has left, and only after the goals that its bindings woke. So a search may keep marks
   * that it made during the call, and undo to them when its last alternative calls it again.
   *
   * @return the goals to go on with, each an alternative: none to fail, and {@code true} to succeed
   */
  default List<Term> call(Struct goal) {
    throw new UnsupportedOperationException("this domain has no procedures");
  }

  /** How long {@link #decide} may search. */
  enum Effort {
    /** For an answer that is printed: it gives up after a moment. */
    BOUNDED,
    /** For an answer that enters a table: it gives up only where a search might never end. */
    FULL
  }

  /** What {@link #decide} finds. */
  enum Decision {
    SATISFIABLE,
    UNSATISFIABLE,
    /** The answer is kept, and the result is labelled "may be unsound". */
    UNKNOWN
  }
}

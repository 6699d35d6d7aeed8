package org.tclp.api.domain;

import com.google.inject.Module;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * The simplest way to write a domain: pure functions on immutable constraints. The {@link Solver},
 * the {@link Store} and backtracking are supplied.
 *
 * <p>A constraint is a statement about {@link Slot}s, each of which stands for some {@linkplain
 * #isValue value}. You never rename a slot or bind it: the constraint is {@linkplain #print
 * printed}, other slots or values are put into its goals, and those are {@linkplain #read read}
 * again. Only {@link #isSatisfiable} is ever given an unsatisfiable constraint.
 *
 * <p>A domain that needs settings or facts, goals that wait, or projections of several cases
 * implements {@link Domain} itself.
 *
 * @param <C> the type of a constraint; an {@code equals} by content saves entailment checks
 */
public interface PlainDomain<C> extends Domain {
  /** What the variables are: {@link Sort#NUMBER} or {@link Sort#ATOM}. */
  Sort sort();

  /** The constraint that says nothing. */
  C unconstrained();

  /**
   * What one of the domain's {@link #constraints()} says. The goal has slots for variables. It may
   * have the same slot twice, or a value where a slot could be. A number is any {@link Num}.
   *
   * @throws OutsideDomainException if the goal is outside the domain's language
   */
  C read(Struct goal);

  /** What the two say together. */
  C conjoin(C first, C second);

  /** Whether the constraint has a solution. */
  boolean isSatisfiable(C constraint);

  /** Whether every solution of {@code specific} is one of {@code general}. */
  boolean entails(C specific, C general);

  /** Exactly what the constraint says of the kept slots, with no mention of any other. */
  C project(C constraint, Set<Slot> kept);

  /** Goals that {@link #read} back as the constraint, none of which follows from the others. */
  List<Struct> print(C constraint);

  /** Whether a variable can be bound to the term. By default, any term of the {@link #sort()}. */
  default boolean isValue(Term term) {
    return sort() == Sort.NUMBER
        ? term instanceof Rational || (term instanceof Real r && Double.isFinite(r.doubleValue()))
        : term instanceof Atom;
  }

  /** The slot's value, if it has only one. The default suits a domain that never forces one. */
  default Optional<Term> forcedValue(C constraint, Slot slot) {
    return Optional.empty();
  }

  /** Whether two slots are always equal. The default suits a domain that never makes them so. */
  default boolean forcesEqual(C constraint, Slot slot, Slot other) {
    return false;
  }

  /**
   * A goal that says only that the slot is a value. It is printed for a constrained slot that
   * {@link #print} leaves out. The default is {@code X #= X}.
   */
  default Struct anyValue(Slot slot) {
    return Struct.of("#=", slot, slot);
  }

  /** As {@link #project}, but it may say less. For {@link Ability#OVER_APPROXIMATION}. */
  default C overApproximate(C constraint, Set<Slot> kept) {
    throw Ability.OVER_APPROXIMATION.missing();
  }

  /** As {@link #project}, but it may say more. For {@link Ability#UNDER_APPROXIMATION}. */
  default C underApproximate(C constraint, Set<Slot> kept) {
    throw Ability.UNDER_APPROXIMATION.missing();
  }

  /**
   * The tightest bounds of a slot, for {@link Ability#BOUNDS}; and of a linear expression, for
   * {@link Ability#OPTIMISATION}.
   */
  default Bounds bounds(C constraint, Term expression) {
    throw Ability.BOUNDS.missing();
  }

  /**
   * The most that can be said of a slot that has that value. For {@link Ability#WIDENING} and
   * {@link Ability#MERGING}.
   */
  default C describe(Slot slot, Term value) {
    throw Ability.WIDENING.missing();
  }

  /** A constraint that both entail. For {@link Ability#WIDENING}. */
  default C join(C first, C second) {
    throw Ability.WIDENING.missing();
  }

  /** As {@link Solver#widen}. For {@link Ability#WIDENING}. */
  default C widen(C older, C newer, List<Rational> thresholds) {
    throw Ability.WIDENING.missing();
  }

  /**
   * The constraint with exactly the solutions of the two, if the language has one. For {@link
   * Ability#MERGING}. A value takes part only if {@link #forcedValue} finds it in what {@link
   * #describe} gives.
   */
  default Optional<C> merge(C first, C second) {
    throw Ability.MERGING.missing();
  }

  /**
   * Constraints with no solution in common, and together exactly the solutions that the given one
   * lacks. They mention no other slots than it does, and may be unsatisfiable. For {@link
   * Ability#COMPLEMENT}.
   *
   * @throws OutsideDomainException if the domain's language has no such constraints
   */
  default List<C> complement(C constraint) {
    throw Ability.COMPLEMENT.missing();
  }

  /**
   * Runs a call to one of the domain's {@link #procedures()}, as {@link Store#call} does.
   *
   * @param known gives what the store says of some variables, with slot {@code i} for variable
   *     {@code i}
   */
  default List<Term> call(Struct goal, Function<List<Var>, C> known) {
    throw new UnsupportedOperationException("this domain has no procedures");
  }

  /** By default, a list of the domain's goals. */
  @Override
  default String description() {
    return "decides "
        + String.join(", ", constraints().stream().map(String::valueOf).sorted().toList());
  }

  @Override
  default Module module() {
    return binder -> binder.bind(solverKey()).toInstance(new PlainSolver<>(this));
  }
}

package org.tclp.api.domain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/**
 * The operations of a domain on its stored constraints. For one engine, and so for one thread.
 *
 * <p>A stored constraint is an immutable, satisfiable statement about numbered {@link Slot}s. It
 * <em>constrains</em> some of them and says nothing of the others. A constrained slot is of the
 * domain's sort even if nothing more is said of it. Its {@code equals} need only be sufficient for
 * equivalence, but the more it recognises, the fewer entailment checks are made.
 *
 * <p>Where a method takes {@code arguments}, {@code arguments[i]} is the term that slot {@code i}
 * stands for. It may be of any kind, and one term may stand for several slots.
 *
 * @param <C> the type of a stored constraint
 */
public interface Solver<C> extends AutoCloseable {
  /** An empty store on that trail. Each generator and consumer gets one, so it must be cheap. */
  Store<C> newStore(StoreContext context);

  /** The constraint that constrains no slot. */
  C unconstrained();

  /**
   * Whether every solution of {@code specific} makes {@code general} true of the arguments. It is
   * false where {@code general} constrains a slot whose argument need not be of the domain's sort.
   *
   * @param arguments for the slots of {@code general}: stored terms over those of {@code specific}
   */
  boolean entails(C specific, C general, Term[] arguments);

  /** Whether two different slots have the same value in every solution. */
  boolean forcesEqual(C constraint, int slot, int otherSlot);

  /**
   * Goals over slots that read back as the constraint, free of redundancy. A slot at or above
   * {@code slots}, the number of variables that were projected on, is a hidden variable.
   */
  List<Term> print(C constraint, int slots);

  /** The tightest bounds of a slot, or {@link Bounds#UNKNOWN}. Needs {@link Ability#BOUNDS}. */
  default Bounds bounds(C constraint, int slot) {
    throw Ability.BOUNDS.missing();
  }

  /**
   * What a constraint says of other terms: slot {@code i} of the result stands for {@code
   * terms[i]}, a stored term over the slots of the constraint. The result may force values, and
   * leaves a slot unconstrained if its term is not of the domain. It may over-approximate where a
   * projection would take several constraints. Needs {@link Ability#WIDENING}.
   */
  default C restate(C constraint, Term[] terms) {
    throw Ability.WIDENING.missing();
  }

  /** A constraint that both entail, over the same slots. Needs {@link Ability#WIDENING}. */
  default C join(C first, C second) {
    throw Ability.WIDENING.missing();
  }

  /**
   * A constraint that {@code newer} entails, such that every chain of widenings stops growing.
   * Needs {@link Ability#WIDENING}.
   *
   * @param older entails {@code newer}
   * @param thresholds ascending; a moving bound may stop at one of them before it is dropped
   */
  default C widen(C older, C newer, List<Rational> thresholds) {
    throw Ability.WIDENING.missing();
  }

  /**
   * One constraint with exactly the solutions of two, if the domain's language has one. Slot {@code
   * i} of the result stands for {@code firstTerms[i]} under {@code first}, or for {@code
   * secondTerms[i]} under {@code second}. Each term is a slot or an atomic value, and every slot
   * that a constraint was projected on is among its terms. A slot of the result stays unconstrained
   * if both its terms are unconstrained slots that stand nowhere else; any other term that is not
   * of the domain means that there is no result. A disequality or a disjunction that an operand
   * states may be kept, but none is made up: two intervals with a point between them stay apart.
   * Needs {@link Ability#MERGING}.
   */
  default Optional<C> merge(C first, Term[] firstTerms, C second, Term[] secondTerms) {
    throw Ability.MERGING.missing();
  }

  /**
   * Constraints that have no solution in common, and together have exactly the solutions that the
   * given one lacks. The slots that it constrains are taken to be of the domain's sort. The results
   * are used only to {@link Store#conjoin} and to print, so they may force values. Needs {@link
   * Ability#COMPLEMENT}.
   *
   * @param slots the number of variables that were projected on
   * @throws OutsideDomainException if the complement is outside the domain's language
   */
  default List<C> complement(C constraint, int slots) {
    throw Ability.COMPLEMENT.missing();
  }

  /**
   * Takes all the facts of {@link Domain#facts()}, in place of any earlier ones. It is called
   * before the first constraint is posted, and again after they change.
   */
  default void load(List<Fact> facts) {}

  /** Counters to show with the engine's statistics, by name. */
  default Map<String, Long> statistics() {
    return Map.of();
  }

  /** Frees native resources. */
  @Override
  default void close() {}
}

package org.tclp.testkit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Fact;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * The laws that every domain must obey. Extend this class in your tests, and give it the {@link
 * #domain()}, a generator of {@link #goal}s and some {@link #values()}. It is far stricter if you
 * also say which ground goals {@link #holds hold}.
 *
 * <p>Each law is tried on seeded random conjunctions of those goals and of unifications. A failure
 * is shrunk to a small counterexample. Laws of an {@link Ability} that the domain does not declare
 * are skipped. A domain that only propagates is made to decide after each step. A law that no
 * example exercises fails, and says what the examples lack. If a law cannot apply to a correct
 * domain, override it as a {@code @Test} that is {@code @Disabled}, with the reason.
 */
public abstract class DomainLaws {
  /** The domain under test. */
  protected abstract Domain domain();

  /** A random goal of the domain's language, over some of the variables. */
  protected abstract Struct goal(Random random, List<Term> variables);

  /**
   * Values of the domain, about five to ten, at and around the constants of the goals. Every
   * assignment of them to the variables is a sample point.
   */
  protected abstract List<Term> values();

  /**
   * The truth of a generated goal with {@link #values()} in place of its variables, worked out
   * without the domain. If this is empty the domain is asked, and so is only compared with itself.
   */
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.empty();
  }

  /**
   * Whether the sample points show all that can happen, as in a finite domain. If so, whatever has
   * no sample solution must be unsatisfiable, and whatever no sample refutes must be entailed.
   */
  protected boolean valuesAreExhaustive() {
    return false;
  }

  /** The values of the domain's settings, by key. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** The extensions to install. */
  protected List<Extension> extensions() {
    return List.of();
  }

  /** What to give to {@link Solver#load}. */
  protected List<Struct> facts() {
    return List.of();
  }

  /** The number of variables in an example. Each one multiplies the sample points. */
  protected int variables() {
    return 3;
  }

  /** The number of examples for each law: 100, or the system property {@code tclp.trials}. */
  protected int trials() {
    return Integer.getInteger("tclp.trials", 100);
  }

  /** The seed of the examples: 1, or the system property {@code tclp.seed}. */
  protected long seed() {
    return Long.getLong("tclp.seed", 1);
  }

  /** A store admits the solutions of its goals and no others, in whichever order they come. */
  @Test
  public void storesAdmitExactlyTheSolutions() {
    check(StoreLaws::solutions, Premise.STORE);
  }

  /** One unification may bind several variables, to values and to each other. */
  @Test
  public void severalVariablesCanBeBoundAtOnce() {
    check(StoreLaws::simultaneousBindings, Premise.STORE);
  }

  /** A constrained variable takes only terms of its sort, and takes numbers by value. */
  @Test
  public void variablesKeepTheirSort() {
    check(StoreLaws::sorts, Premise.STORE);
  }

  /** A variable with one possible value is bound to it. */
  @Test
  public void forcedValuesAreFixed() {
    check(StoreLaws::forcedValues, Premise.SAMPLES);
  }

  /** After backtracking, a store is as it was. */
  @Test
  public void backtrackingRestoresTheStore() {
    check(StoreLaws::backtracking, Premise.STORE);
  }

  /** A search finds a store satisfiable only if it is, and loses no solution. */
  @Test
  public void decisionsAreRight() {
    check(DecisionLaws::decisions, Premise.STORE);
  }

  /**
   * A contradiction that propagation has missed lies among the {@link Store#undecided} variables.
   */
  @Test
  public void undecidedVariablesHoldAllThatIsOpen() {
    check(DecisionLaws::undecided, Premise.STORE);
  }

  /** Entailment is reflexive and transitive, and equal constraints are equivalent. */
  @Test
  public void entailmentIsAPreorder() {
    check(EntailmentLaws::preorder, Premise.ANSWER);
  }

  /** A conjunction entails its parts, and A entails B exactly when it entails A and B. */
  @Test
  public void entailmentAgreesWithConjunction() {
    check(EntailmentLaws::conjunction, Premise.ANSWER);
  }

  /** A entails B exactly when every solution of A is one of B. */
  @Test
  public void entailmentAgreesWithSolutions() {
    check(EntailmentLaws::solutions, Premise.SAMPLES);
  }

  /** A store and its projection entail the same, of any arguments. */
  @Test
  public void liveAndStoredEntailmentAgree() {
    check(EntailmentLaws::liveAndStored, Premise.ANSWER);
  }

  /** {@link Solver#forcesEqual} finds the slots that cannot differ, and no others. */
  @Test
  public void forcedEqualitiesAreFound() {
    check(EntailmentLaws::forcedEqualities, Premise.SAMPLES);
  }

  /** Conjoining a stored constraint is like posting its goals, on any arguments. */
  @Test
  public void conjoiningIsLikePosting() {
    check(ProjectionLaws::conjoining, Premise.ANSWER);
  }

  /** A projection admits what the store admits, and leaves the store alone. */
  @Test
  public void projectionIsExact() {
    check(ProjectionLaws::precise, Premise.ANSWER);
  }

  /**
   * An envelope covers the store, and is exact where the projection is one constraint, unless the
   * domain only propagates.
   */
  @Test
  public void envelopesCoverTheStore() {
    check(ProjectionLaws::envelope, Premise.STORE);
  }

  /** A snapshot admits what the store admits. */
  @Test
  public void snapshotsAreExact() {
    check(ProjectionLaws::snapshot, Premise.STORE);
  }

  /** An over-approximation loses no solution. */
  @Test
  public void overApproximationsLoseNothing() {
    check(Ability.OVER_APPROXIMATION, ProjectionLaws::over, Premise.ANSWER);
  }

  /** An under-approximation is satisfiable and repeatable, and adds no solution. */
  @Test
  public void underApproximationsAddNothing() {
    check(Ability.UNDER_APPROXIMATION, ProjectionLaws::under, Premise.ANSWER);
  }

  /** The printed goals say what the constraint says. */
  @Test
  public void printingReadsBack() {
    check(PrintingLaws::readsBack, Premise.STORE);
  }

  /**
   * No printed goal follows from the others. Of a domain that only propagates, this is asked only
   * of linear relations between variables.
   */
  @Test
  public void printingIsFreeOfRedundancy() {
    check(PrintingLaws::irredundant, Premise.ANSWER);
  }

  /** The bounds of a slot hold all its values, and no smaller interval does. */
  @Test
  public void boundsAreTight() {
    check(Ability.BOUNDS, BoundsLaws::bounds, Premise.NUMBERS);
  }

  /** The range of an expression holds all its values, and no smaller interval does. */
  @Test
  public void rangesAreTight() {
    check(Ability.OPTIMISATION, BoundsLaws::range, Premise.NUMBERS);
  }

  /** A restated constraint is true of its terms, and a mere renaming loses nothing. */
  @Test
  public void restatingKeepsTheMeaning() {
    check(Ability.WIDENING, WideningLaws::restate, Premise.ANSWER);
  }

  /** A join covers both its operands. */
  @Test
  public void joinsCoverBothSides() {
    check(Ability.WIDENING, WideningLaws::join, Premise.ANSWER);
  }

  /** A widening covers its newer operand. */
  @Test
  public void wideningsCoverTheNewer() {
    check(Ability.WIDENING, WideningLaws::widen, Premise.ANSWER);
  }

  /** A chain of widenings stops growing, though the points that it is fed run away. */
  @Test
  public void wideningChainsStop() {
    check(Ability.WIDENING, WideningLaws::chains, Premise.ANSWER);
  }

  /** A merged constraint has the solutions of its two operands, and no others. */
  @Test
  public void mergesAreExact() {
    check(Ability.MERGING, MergingLaws::exact, Premise.NEIGHBOURS);
  }

  /** An answer merges with a part of itself, and so do the two halves of a convex one. */
  @Test
  public void mergesAreFound() {
    check(Ability.MERGING, MergingLaws::found, Premise.NEIGHBOURS);
  }

  /** A point satisfies either a constraint, or exactly one piece of its complement. */
  @Test
  public void complementsPartitionTheRest() {
    check(Ability.COMPLEMENT, ComplementLaws::partition, Premise.ANSWER);
  }

  private void check(Ability needed, Law law, Premise premise) {
    Assumptions.assumeTrue(
        domain().abilities().contains(needed), "the domain does not declare " + needed.label());
    check(law, premise);
  }

  private void check(Law law, Premise premise) {
    Domain domain = domain();
    Wiring wiring =
        new Wiring(List.of(domain), extensions(), new Settings(settings()), new Cancellation());
    try (Solver<?> solver = wiring.get(domain.solverKey())) {
      solver.load(facts().stream().map(fact -> new Fact(fact, Place.UNKNOWN)).toList());
      new Search<>(new Subject<>(this, solver), law, premise).run(trials(), seed());
    }
  }
}

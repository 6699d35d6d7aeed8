package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.internal.shared.MergeTerms;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.FormulaWriter;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** The operations on stored formulas. */
public final class SmtSolver implements Solver<Constraint> {
  private static final int MOST_INSTANCES = 64;

  private final Oracle oracle;

  /** A solver that closes the oracle when it is closed itself. */
  public SmtSolver(Oracle oracle) {
    this.oracle = oracle;
  }

  @Override
  public Store<Constraint> newStore(StoreContext context) {
    return new SmtStore(this, oracle, context.bindings());
  }

  @Override
  public Constraint unconstrained() {
    return Constraint.TRUE;
  }

  @Override
  public boolean entails(Constraint specific, Constraint general, Term[] arguments) {
    Map<Integer, Sum> values = general.bind(arguments, term -> sumOf(term, specific));
    if (values == null) {
      return false;
    }
    if (general.hidden().isEmpty()) {
      return partOf(specific).implies(general.body(), values, oracle);
    }
    // Often the hidden variables correspond, and then no quantifier is needed.
    if (oracle.plainlyImplies(specific.body(), general.body().substitute(values))) {
      return true;
    }
    int unused = Constraint.HIDDEN + specific.hidden().size();
    values.putAll(Constraint.numberedFrom(unused, general.hidden()));
    return entailsSome(specific, general.body().substitute(values), unused);
  }

  /** Whether the conclusion follows for some values of its variables from {@code firstBound} on. */
  private boolean entailsSome(Constraint specific, Formula conclusion, int firstBound) {
    Set<Integer> bound = conclusion.variables().tailSet(firstBound);
    if (bound.isEmpty()) {
      return oracle.implies(specific.body(), conclusion);
    }
    if (bound.size() == conclusion.variables().size()) {
      return oracle.isSatisfiable(conclusion);
    }
    for (Map<Integer, Rational> witness : specific.witnesses()) {
      Map<Integer, Sum> point = new HashMap<>();
      witness.forEach((slot, value) -> point.put(slot, Sum.of(value)));
      if (oracle.plainlyImplies(conclusion.substitute(point), Junction.FALSE)) {
        return false;
      }
    }
    return oracle.plainlyImplies(specific.body(), instances(conclusion, bound, specific))
        || oracle.impliesSome(specific.body(), bound, conclusion);
  }

  /**
   * The conclusion with variables of the premise for the bound ones, in each way, if they are few.
   */
  private static Formula instances(Formula conclusion, Set<Integer> bound, Constraint premise) {
    Set<Integer> candidates = premise.body().variables();
    if (Math.pow(candidates.size(), bound.size()) > MOST_INSTANCES) {
      return Junction.FALSE;
    }
    Formula some = conclusion;
    for (int variable : bound) {
      List<Formula> choices = new ArrayList<>();
      for (int candidate : candidates) {
        choices.add(some.substitute(Map.of(variable, Sum.variable(candidate))));
      }
      some = Junction.any(choices);
    }
    return some;
  }

  private static Part partOf(Constraint constraint) {
    return new Part(constraint.body(), constraint.witnesses());
  }

  /** The sum of a stored term, or null if the term need not be one of the domain's numbers. */
  private @Nullable Sum sumOf(Term term, Constraint constraint) {
    if (term instanceof Slot slot) {
      return constraint.slots().contains(slot.index()) ? Sum.variable(slot.index()) : null;
    }
    Rational value = oracle.numbers().valueIn(term);
    return value == null ? null : Sum.of(value);
  }

  @Override
  public boolean forcesEqual(Constraint constraint, int slot, int otherSlot) {
    if (!constraint.body().variables().containsAll(List.of(slot, otherSlot))) {
      return false;
    }
    Formula isZero = oracle.numbers().compare(Sum.variable(0), Relation.EQUAL, Sum.ZERO);
    Sum difference = Sum.variable(slot).minus(Sum.variable(otherSlot));
    return partOf(constraint).implies(isZero, Map.of(0, difference), oracle);
  }

  @Override
  public List<Term> print(Constraint constraint, int slots) {
    Formula simple = new Simplifier(oracle).simplify(constraint.body());
    Formula body = simple.substitute(Constraint.numberedFrom(slots, Constraint.hiddenIn(simple)));
    List<Term> goals = new ArrayList<>();
    for (Formula conjunct : body.conjuncts()) {
      goals.add(FormulaWriter.write(conjunct));
    }
    for (int slot : constraint.slots()) {
      if (!body.variables().contains(slot)) {
        goals.add(LinearConstraint.isNumber(slot));
      }
    }
    return goals;
  }

  @Override
  public Bounds bounds(Constraint constraint, int slot) {
    return constraint.bounds(slot);
  }

  @Override
  public Constraint restate(Constraint constraint, Term[] terms) {
    Map<Integer, Sum> values = new HashMap<>();
    for (int slot = 0; slot < terms.length; slot++) {
      Sum value = sumOf(terms[slot], constraint);
      if (value != null) {
        values.put(slot, value);
      }
    }
    return new Projector(oracle).describe(partOf(constraint), values, Projector::exactly);
  }

  @Override
  public Constraint join(Constraint first, Constraint second) {
    return Widening.join(first, second, oracle);
  }

  @Override
  public Constraint widen(Constraint older, Constraint newer, List<Rational> thresholds) {
    return Widening.widen(older, newer, thresholds, oracle);
  }

  @Override
  public Optional<Constraint> merge(
      Constraint first, Term[] firstTerms, Constraint second, Term[] secondTerms) {
    if (!termsOf(first, firstTerms).match(termsOf(second, secondTerms))
        || Union.areApart(first, firstTerms, second, secondTerms, oracle.numbers())) {
      return Optional.empty();
    }
    return new Union(restate(first, firstTerms), restate(second, secondTerms), oracle).find();
  }

  private MergeTerms termsOf(Constraint constraint, Term[] terms) {
    return new MergeTerms(List.of(terms), term -> sumOf(term, constraint) != null);
  }

  /** One piece for each conjunct: that conjunct fails, and those before it hold. */
  @Override
  public List<Constraint> complement(Constraint constraint, int slots) {
    if (!constraint.hidden().isEmpty()) {
      throw new OutsideDomainException(
          "a variable of a non-linear constraint cannot be eliminated, so its opposite would need \"for all\"");
    }
    List<Constraint> pieces = new ArrayList<>();
    Formula before = Junction.TRUE;
    for (Formula conjunct : constraint.body().conjuncts()) {
      Formula piece = before.and(conjunct.negation());
      if (oracle.isSatisfiable(piece)) {
        pieces.add(new Constraint(constraint.slots(), piece, List.of()));
      }
      before = before.and(conjunct);
    }
    return pieces;
  }

  @Override
  public Map<String, Long> statistics() {
    return oracle.statistics();
  }

  @Override
  public void close() {
    oracle.close();
  }
}

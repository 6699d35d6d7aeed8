package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.index.RelationalSolver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.rational.EntailmentStrategy;

/** The operations on stored rational constraints. */
final class RationalSolver implements RelationalSolver<Polyhedron> {
  private final Services services;
  private final Entailment entailment;
  private final Polyhedron unconstrained;

  RationalSolver(EntailmentStrategy strategy, Cancellation cancellation) {
    this.services = new Services(cancellation, new OjAlgoStrategy(cancellation));
    this.entailment = new Entailment(strategy);
    this.unconstrained =
        new Polyhedron(
            new LinearForm[0], new Region(new Slab[0], List.of(), new Delta[0], services));
  }

  @Override
  public Store<Polyhedron> newStore(StoreContext context) {
    return new RationalStore(context.bindings(), entailment, services);
  }

  @Override
  public Polyhedron unconstrained() {
    return unconstrained;
  }

  @Override
  public boolean entails(Polyhedron specific, Polyhedron general, Term[] arguments) {
    return entailment.holds(specific, general, arguments);
  }

  @Override
  public boolean forcesEqual(Polyhedron constraint, int slot, int otherSlot) {
    LinearForm form = constraint.formOf(slot);
    return form != null && form.equals(constraint.formOf(otherSlot));
  }

  @Override
  public List<Term> print(Polyhedron constraint, int slots) {
    // A snapshot has not been through this yet.
    List<LinearConstraint> linear = Redundancy.remove(constraint.region()).constraints();
    linear.addAll(constraint.equations());
    List<Term> goals = new ArrayList<>();
    for (LinearConstraint part : linear) {
      goals.add(part.toTerm());
    }
    for (WaitingGoals.Goal goal : constraint.waiting) {
      goals.add(goal.term);
    }
    Set<Term> mentioned = new HashSet<>(Terms.variables(Terms.list(goals)));
    for (int slot = 0; slot < constraint.visible; slot++) {
      if (constraint.forms[slot] != null && !mentioned.contains(Slot.of(slot))) {
        goals.add(LinearConstraint.isNumber(slot));
      }
    }
    return goals;
  }

  @Override
  public Bounds bounds(Polyhedron constraint, int slot) {
    Interval interval = slot == 0 ? constraint.asInterval() : null;
    if (interval != null) {
      return interval.toBounds();
    }
    LinearForm form = constraint.formOf(slot);
    return form == null ? Bounds.NONE : constraint.region().range(form).toBounds();
  }

  @Override
  public List<LinearForm> relations(Polyhedron constraint) {
    List<LinearForm> relations = new ArrayList<>();
    for (Slab slab : constraint.region().slabs) {
      relations.add(slab.direction());
    }
    for (LinearConstraint equation : constraint.equations()) {
      relations.add(Slab.normal(equation.form(), Interval.ALL).direction());
    }
    relations.removeIf(form -> form.size() < 2);
    return relations;
  }

  @Override
  public Bounds bounds(Polyhedron constraint, LinearForm relation, Term[] arguments) {
    LinearForm form = LinearForm.ZERO;
    for (int i = 0; i < relation.size(); i++) {
      LinearForm quantity = constraint.quantityOf(arguments[relation.variableAt(i)]);
      if (quantity == null) {
        return Bounds.NONE;
      }
      form = form.plus(relation.coefficientAt(i), quantity);
    }
    return constraint.region().rangeInSlabs(form).toBounds();
  }

  @Override
  public Polyhedron restate(Polyhedron constraint, Term[] terms) {
    return Projection.envelope(constraint.viewOf(terms));
  }

  @Override
  public Polyhedron join(Polyhedron first, Polyhedron second) {
    return ConvexHull.of(first, second);
  }

  @Override
  public Polyhedron widen(Polyhedron older, Polyhedron newer, List<Rational> thresholds) {
    return Widening.of(older, newer, thresholds);
  }

  @Override
  public Optional<Polyhedron> merge(
      Polyhedron first, Term[] firstTerms, Polyhedron second, Term[] secondTerms) {
    return Optional.ofNullable(Union.merge(first, firstTerms, second, secondTerms));
  }

  /** One piece for each part of the constraint: that part fails, and those before it hold. */
  @Override
  public List<Polyhedron> complement(Polyhedron constraint, int slots) {
    List<LinearConstraint> parts = constraint.constraints();
    List<Polyhedron> pieces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Conjunction piece =
          new Conjunction(constraint.forms.length, services)
              .and(parts.subList(0, i))
              .and(parts.get(i).negation());
      if (piece.isSatisfiable()) {
        pieces.add(piece.onSlotsOf(constraint.forms));
      }
    }
    return pieces;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counters = entailment.statistics();
    services.pruner().statistics().forEach((name, count) -> counters.merge(name, count, Long::sum));
    return counters;
  }
}

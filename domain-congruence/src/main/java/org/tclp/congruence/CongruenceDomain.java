package org.tclp.congruence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.PlainDomain;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.congruence.internal.Grid;

/**
 * Linear congruences over the integers. {@code congruent(A, B, M)} says that {@code A - B} is a
 * whole multiple of {@code M}, so a modulus of 0 makes it an equation. The domain claims none of
 * the {@code #} relations, and so can share variables with a domain that does.
 */
public final class CongruenceDomain implements PlainDomain<Grid> {
  private static final String GOAL = "congruent";

  /** For {@link java.util.ServiceLoader}. */
  public CongruenceDomain() {}

  @Override
  public String name() {
    return "congruence";
  }

  @Override
  public String description() {
    return "linear congruences and equations over the integers";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of(GOAL, 3));
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.WIDENING);
  }

  @Override
  public Sort sort() {
    return Sort.NUMBER;
  }

  @Override
  public boolean isValue(Term term) {
    return PlainDomain.super.isValue(term) && ((Num) term).exact().isInteger();
  }

  @Override
  public Struct anyValue(Slot slot) {
    return Struct.of(GOAL, slot, Rational.ZERO, Rational.ONE);
  }

  @Override
  public Grid unconstrained() {
    return Grid.ALL;
  }

  @Override
  public Grid read(Struct goal) {
    LinearForm difference = form(goal.arg(0)).minus(form(goal.arg(1)));
    LinearForm modulus = form(goal.arg(2));
    if (!modulus.isConstant()) {
      throw new OutsideDomainException("the modulus of a congruence must be known");
    }
    return Grid.of(difference, modulus.constant());
  }

  private static LinearForm form(Term expression) {
    LinearForm form = LinearForm.read(expression, v -> LinearForm.variable(((Slot) v).index()));
    if (form == null) {
      throw new OutsideDomainException("a congruence must be linear");
    }
    return form;
  }

  @Override
  public Grid conjoin(Grid first, Grid second) {
    return first.meet(second);
  }

  @Override
  public boolean isSatisfiable(Grid grid) {
    return !grid.isEmpty();
  }

  @Override
  public boolean entails(Grid specific, Grid general) {
    return specific.entails(general);
  }

  @Override
  public Grid project(Grid grid, Set<Slot> kept) {
    return grid.project(variable -> kept.contains(Slot.of(variable)));
  }

  @Override
  public List<Struct> print(Grid grid) {
    List<Struct> goals = new ArrayList<>();
    for (LinearForm zero : grid.equations()) {
      Struct equation = new LinearConstraint(zero, Relation.EQUAL).toTerm();
      goals.add(Struct.of(GOAL, equation.arg(0), equation.arg(1), Rational.ZERO));
    }
    for (LinearForm whole : grid.essentialCongruences()) {
      Rational divisor = Rational.ONE.gcd(whole.constant());
      for (int i = 0; i < whole.size(); i++) {
        divisor = divisor.gcd(whole.coefficientAt(i));
      }
      Rational modulus = divisor.reciprocal();
      Rational residue = whole.constant().ceiling().subtract(whole.constant()).multiply(modulus);
      Term sum = whole.withConstant(Rational.ZERO).times(modulus).toTerm();
      goals.add(Struct.of(GOAL, sum, residue, modulus));
    }
    return goals;
  }

  @Override
  public Optional<Term> forcedValue(Grid grid, Slot slot) {
    return Optional.ofNullable(grid.valueOf(slot.index()));
  }

  @Override
  public boolean forcesEqual(Grid grid, Slot slot, Slot other) {
    return grid.entails(read(Struct.of(GOAL, slot, other, Rational.ZERO)));
  }

  @Override
  public Grid describe(Slot slot, Term value) {
    return read(Struct.of(GOAL, slot, value, Rational.ZERO));
  }

  @Override
  public Grid join(Grid first, Grid second) {
    return first.join(second);
  }

  /** A growing grid gains a dimension or divides a modulus, which cannot go on for ever. */
  @Override
  public Grid widen(Grid older, Grid newer, List<Rational> thresholds) {
    return newer;
  }
}

package org.tclp.bool.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.PlainDomain;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** The operations of the Boolean domain, kept apart so that diagrams stay out of its API. */
public final class Booleans implements PlainDomain<Diagram> {
  public static final String NAME = "boolean";

  private final Domain declared;

  public Booleans(Domain declared) {
    this.declared = declared;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Indicator> constraints() {
    return declared.constraints();
  }

  @Override
  public Sort sort() {
    return Sort.NUMBER;
  }

  @Override
  public boolean isValue(Term term) {
    return Formulas.isTruthValue(term);
  }

  @Override
  public Diagram unconstrained() {
    return Diagram.TRUE;
  }

  @Override
  public Diagram read(Struct goal) {
    return Formulas.read(goal.arg(0));
  }

  @Override
  public Diagram conjoin(Diagram first, Diagram second) {
    return first.and(second);
  }

  @Override
  public boolean isSatisfiable(Diagram constraint) {
    return !constraint.equals(Diagram.FALSE);
  }

  @Override
  public boolean entails(Diagram specific, Diagram general) {
    return specific.entails(general);
  }

  @Override
  public Diagram project(Diagram constraint, Set<Slot> kept) {
    return constraint.project(variable -> kept.contains(Slot.of(variable)));
  }

  @Override
  public List<Struct> print(Diagram constraint) {
    return DiagramPrinter.print(constraint);
  }

  @Override
  public Optional<Term> forcedValue(Diagram constraint, Slot slot) {
    Diagram variable = Diagram.variable(slot.index());
    if (constraint.entails(variable)) {
      return Optional.of(Rational.ONE);
    }
    return constraint.entails(variable.not()) ? Optional.of(Rational.ZERO) : Optional.empty();
  }

  @Override
  public boolean forcesEqual(Diagram constraint, Slot slot, Slot other) {
    return constraint.entails(describe(slot, other));
  }

  @Override
  public Struct anyValue(Slot slot) {
    return Formulas.equivalence(slot, slot);
  }

  @Override
  public Diagram describe(Slot slot, Term value) {
    return read(Formulas.equivalence(slot, value));
  }

  @Override
  public Diagram join(Diagram first, Diagram second) {
    return first.or(second);
  }

  /** There are finitely many functions of some variables, so joins alone come to an end. */
  @Override
  public Diagram widen(Diagram older, Diagram newer, List<Rational> thresholds) {
    return newer;
  }

  @Override
  public List<Term> call(Struct goal, Function<List<Var>, Diagram> known) {
    return Questions.answer(goal, known);
  }

  @Override
  public List<Diagram> complement(Diagram constraint) {
    return List.of(constraint.not());
  }
}

package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * A stored constraint. Each slot that it constrains is a parameter, or is defined by lower
 * parameters; the region is on the parameters alone. With redundancy removed, that form is the same
 * for nearly all equivalent constraints.
 */
final class Polyhedron {
  private static final LinearForm[] ONE_SLOT = {LinearForm.variable(0)};

  /** Each slot as a form over parameters, or null if it is unconstrained. */
  final @Nullable LinearForm[] forms;

  /** In a snapshot, slots from this one on are hidden variables. */
  final int visible;

  /** In a snapshot, the goals that are not linear yet, over slots. */
  final List<WaitingGoals.Goal> waiting;

  /** The interval of slot 0, if it says nothing else. */
  private final @Nullable Interval interval;

  private final Services services;

  /** For an interval it is made on demand, around {@link #inside}; most never need it. */
  private @Nullable Region region;

  private final @Nullable Delta inside;
  private int hash;

  Polyhedron(@Nullable LinearForm[] forms, Region region) {
    this(forms, region, forms.length, List.of());
  }

  Polyhedron(
      @Nullable LinearForm[] forms, Region region, int visible, List<WaitingGoals.Goal> waiting) {
    this.forms = forms;
    this.region = region;
    this.visible = visible;
    this.waiting = waiting;
    services = region.services;
    boolean isInterval =
        forms.length == 1 && isParameter(0) && region.holes.isEmpty() && waiting.isEmpty();
    interval =
        !isInterval ? null : region.slabs.length == 0 ? Interval.ALL : region.slabs[0].interval();
    inside = isInterval ? region.point[0] : null;
  }

  /** The constraint that slot 0 lies in an interval, which surrounds the point. */
  Polyhedron(Interval interval, Delta inside, Services services) {
    this.interval = interval;
    this.inside = inside;
    this.services = services;
    forms = ONE_SLOT;
    visible = 1;
    waiting = List.of();
  }

  /** The interval of slot 0, if it says nothing else. Otherwise null. */
  @Nullable Interval asInterval() {
    return interval;
  }

  /** A value strictly inside {@link #asInterval()}. */
  Delta inside() {
    return Objects.requireNonNull(inside);
  }

  Region region() {
    if (region == null) {
      Interval bounds = Objects.requireNonNull(interval);
      Slab[] slabs = bounds.isAll() ? new Slab[0] : new Slab[] {new Slab(ONE_SLOT[0], bounds)};
      region = new Region(slabs, List.of(), new Delta[] {inside()}, services);
    }
    return region;
  }

  @Nullable LinearForm formOf(int slot) {
    return slot < forms.length ? forms[slot] : null;
  }

  boolean isParameter(int slot) {
    LinearForm form = formOf(slot);
    return form != null && form.size() == 1 && form.variableAt(0) == slot;
  }

  /** Stored terms over its slots, as quantities. */
  View viewOf(Term[] terms) {
    @Nullable LinearForm[] quantities = new LinearForm[terms.length];
    for (int i = 0; i < terms.length; i++) {
      quantities[i] = quantityOf(terms[i]);
    }
    return new View(region(), quantities);
  }

  /** The form of a stored term over its slots, or null if that need not be a number. */
  @Nullable LinearForm quantityOf(Term term) {
    return term instanceof Slot slot ? formOf(slot.index()) : constantOf(term);
  }

  /** The form of a term that is a finite number, else null. */
  static @Nullable LinearForm constantOf(Term term) {
    Rational value = valueOf(term);
    return value == null ? null : LinearForm.constant(value);
  }

  /** The value of a term that is a finite number, else null. */
  static @Nullable Rational valueOf(Term term) {
    if (term instanceof Rational value) {
      return value;
    }
    return term instanceof Real real && Double.isFinite(real.doubleValue()) ? real.exact() : null;
  }

  List<LinearConstraint> equations() {
    List<LinearConstraint> equations = new ArrayList<>();
    for (int slot = 0; slot < forms.length; slot++) {
      LinearForm form = forms[slot];
      if (form != null && !isParameter(slot)) {
        equations.add(new LinearConstraint(LinearForm.variable(slot).minus(form), Relation.EQUAL));
      }
    }
    return equations;
  }

  /** All that it says, except that its slots are numbers. */
  List<LinearConstraint> constraints() {
    List<LinearConstraint> constraints = region().constraints();
    constraints.addAll(equations());
    return constraints;
  }

  /** A form over slots that it constrains, in terms of its parameters. */
  LinearForm expand(LinearForm form) {
    return form.substitute(slot -> Objects.requireNonNull(forms[slot]));
  }

  /** Whether it constrains every slot of the form. */
  boolean constrainsAll(LinearForm form) {
    for (int i = 0; i < form.size(); i++) {
      if (formOf(form.variableAt(i)) == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether every solution satisfies a constraint over slots. */
  boolean implies(LinearConstraint constraint) {
    return constrainsAll(constraint.form())
        && !new Conjunction(region())
            .and(new LinearConstraint(expand(constraint.form()), constraint.relation().negation()))
            .isSatisfiable();
  }

  /** Whether both constrain the same slots, and have the same equations. */
  boolean hasFormsOf(Polyhedron other) {
    for (int slot = Math.max(forms.length, other.forms.length) - 1; slot >= 0; slot--) {
      if (!Objects.equals(formOf(slot), other.formOf(slot))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Polyhedron that)) {
      return false;
    }
    if (interval != null || that.interval != null) {
      return interval != null && interval.equals(that.interval) && visible == that.visible;
    }
    return Arrays.equals(region().slabs, that.region().slabs)
        && hasFormsOf(that)
        && region().holes.equals(that.region().holes)
        && waiting.equals(that.waiting)
        && (visible == that.visible
            || (visible == forms.length && that.visible == that.forms.length));
  }

  @Override
  public int hashCode() {
    if (interval != null) {
      return interval.hashCode();
    }
    if (hash == 0) {
      int mixed = Terms.mix(Arrays.hashCode(region().slabs), region().holes.hashCode());
      for (LinearForm form : forms) {
        mixed = form == null ? mixed : Terms.mix(mixed, form.hashCode());
      }
      hash = mixed;
    }
    return hash;
  }

  @Override
  public String toString() {
    return constraints().toString();
  }
}

package org.tclp.horn.internal.bugs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * A domain that carries a derivation through the tables, beside the numbers. The goal {@code
 * derived(P, Rule, Premises)} marks {@code P} with the tree of that rule over the trees of the
 * premises, and fails if the tree is too high. A mark entails any mark that is no higher, so an
 * answer that is covered by an earlier one is dropped as usual.
 */
final class Provenance implements Domain, Solver<Map<Integer, Derivation>> {
  private static final String GOAL = "derived";

  private final int highest;
  private final IntPredicate isQuery;
  private final List<Derivation> printed = new ArrayList<>();
  private boolean cutOff;

  /** The marks of queries never cover each other: any of them may be the one that is real. */
  Provenance(int highest, IntPredicate isQuery) {
    this.highest = highest;
    this.isQuery = isQuery;
  }

  /** Whether a derivation has failed for its height alone. */
  boolean hasCutOff() {
    return cutOff;
  }

  /** The derivation among the goals of an answer. */
  Derivation in(List<Term> goals) {
    for (Term goal : goals) {
      if (goal instanceof Struct mark && mark.is(GOAL, 2)) {
        return printed.get((int) ((Rational) mark.arg(1)).longValue());
      }
    }
    throw new IllegalStateException("an answer without a derivation");
  }

  @Override
  public String name() {
    return "provenance";
  }

  @Override
  public String description() {
    return "the derivation of each answer";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of(GOAL, 3));
  }

  @Override
  public com.google.inject.Module module() {
    return binder -> binder.bind(solverKey()).toInstance(this);
  }

  @Override
  public Store<Map<Integer, Derivation>> newStore(StoreContext context) {
    return new Marks(context.bindings());
  }

  @Override
  public Map<Integer, Derivation> unconstrained() {
    return Map.of();
  }

  @Override
  public boolean entails(
      Map<Integer, Derivation> specific, Map<Integer, Derivation> general, Term[] arguments) {
    return covers(general, i -> arguments[i] instanceof Slot s ? specific.get(s.index()) : null);
  }

  private boolean covers(
      Map<Integer, Derivation> general, IntFunction<@Nullable Derivation> marks) {
    for (Map.Entry<Integer, Derivation> entry : general.entrySet()) {
      Derivation mark = marks.apply(entry.getKey());
      Derivation other = entry.getValue();
      if (mark != other
          && (mark == null || mark.height < other.height || isQuery.test(mark.rule))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean forcesEqual(Map<Integer, Derivation> marks, int slot, int otherSlot) {
    return false;
  }

  @Override
  public List<Term> print(Map<Integer, Derivation> marks, int slots) {
    List<Term> goals = new ArrayList<>();
    marks.forEach(
        (slot, derivation) -> {
          goals.add(Struct.of(GOAL, Slot.of(slot), Rational.of(printed.size())));
          printed.add(derivation);
        });
    return goals;
  }

  /** Marked variables are never unified with anything but a fresh variable. */
  private final class Marks implements Store<Map<Integer, Derivation>> {
    private final Attribute<Derivation> marks;

    Marks(Bindings bindings) {
      marks = new Attribute<>(bindings, Sort.ATOM, bound -> false);
    }

    private @Nullable Derivation markOf(Term term) {
      return term.deref() instanceof Var variable ? marks.get(variable) : null;
    }

    @Override
    public boolean post(Struct goal, Place place) {
      List<Derivation> premises = new ArrayList<>();
      for (Term premise : Terms.elements(goal.arg(2))) {
        premises.add(Objects.requireNonNull(markOf(premise)));
      }
      int rule = (int) ((Rational) goal.arg(1).deref()).longValue();
      Derivation derivation = new Derivation(rule, premises);
      cutOff |= derivation.height > highest;
      return derivation.height <= highest && conjoin(Map.of(0, derivation), goal.args());
    }

    @Override
    public boolean conjoin(Map<Integer, Derivation> constraint, Term[] arguments) {
      constraint.forEach((slot, mark) -> marks.put((Var) arguments[slot].deref(), mark));
      return true;
    }

    @Override
    public boolean entails(Map<Integer, Derivation> constraint, Term[] arguments) {
      return covers(constraint, slot -> markOf(arguments[slot]));
    }

    @Override
    public List<Map<Integer, Derivation>> project(List<Var> variables) {
      return List.of(snapshot(variables));
    }

    @Override
    public Map<Integer, Derivation> envelope(List<Var> variables) {
      return snapshot(variables);
    }

    @Override
    public Map<Integer, Derivation> snapshot(List<Var> variables) {
      Map<Integer, Derivation> found = new HashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        Derivation mark = marks.get(variables.get(i));
        if (mark != null) {
          found.put(i, mark);
        }
      }
      return found;
    }
  }
}

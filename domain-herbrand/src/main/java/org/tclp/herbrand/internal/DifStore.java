package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * Live disequations. Each watches the variables that would have to be bound to violate it. One that
 * comes down to two numbers is handed to the numeric domain, which can decide it.
 */
final class DifStore implements Store<List<Struct>> {
  private static final Atom DIF = Atom.of("dif");

  private final StoreContext context;
  private final Bindings bindings;
  private final Attribute<List<Dif>> watchers;
  private final List<Dif> difs = new ArrayList<>();

  DifStore(StoreContext context) {
    this.context = context;
    bindings = context.bindings();
    watchers = new Attribute<>(bindings, Sort.ANY, this::bound);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    Dif dif = new Dif(goal, place);
    Map<Var, Term> pairs = violation(goal);
    if (pairs == null) {
      return true;
    }
    append(difs, dif);
    return review(dif, pairs);
  }

  private boolean bound(List<Var> variables) {
    for (Var variable : variables) {
      for (Dif dif : List.copyOf(Objects.requireNonNull(watchers.get(variable)))) {
        if (dif.open && !review(dif, violation(dif.goal))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The bindings that together would violate the goal, or null if nothing can. */
  private @Nullable Map<Var, Term> violation(Struct goal) {
    Map<Var, Term> pairs = bindings.unifier(goal.arg(0), goal.arg(1));
    if (pairs != null) {
      for (Map.Entry<Var, Term> pair : pairs.entrySet()) {
        if (!mayTake(pair.getKey().sort(), pair.getValue())) {
          return null;
        }
      }
    }
    return pairs;
  }

  private static boolean mayTake(Sort sort, Term value) {
    if (value instanceof Var other) {
      return sort == Sort.ANY || other.sort() == Sort.ANY || other.sort() == sort;
    }
    return sort == Sort.ANY || (sort == Sort.NUMBER ? value instanceof Num : value instanceof Atom);
  }

  private boolean review(Dif dif, @Nullable Map<Var, Term> pairs) {
    if (pairs != null && pairs.isEmpty()) {
      return false;
    }
    List<Struct> numeric = pairs == null ? List.of() : numericWaysOut(pairs);
    if (pairs == null || numeric.size() == 1) {
      dif.open = false;
      bindings.onUndo(() -> dif.open = true);
      return pairs == null || context.post(numeric.get(0));
    }
    for (Map.Entry<Var, Term> pair : pairs.entrySet()) {
      watch(pair.getKey(), dif);
      if (pair.getValue() instanceof Var other) {
        watch(other, dif);
      }
    }
    return true;
  }

  /** If only numbers can keep the terms apart, the constraints of which one must hold. */
  private static List<Struct> numericWaysOut(Map<Var, Term> pairs) {
    List<Struct> ways = new ArrayList<>();
    for (Map.Entry<Var, Term> pair : pairs.entrySet()) {
      boolean openValue = pair.getValue() instanceof Var other && other.sort() != Sort.NUMBER;
      if (pair.getKey().sort() != Sort.NUMBER || openValue) {
        return List.of();
      }
      ways.add(Relation.NOT_EQUAL.between(pair.getKey(), pair.getValue()));
    }
    return ways;
  }

  private void watch(Var variable, Dif dif) {
    List<Dif> watching = watchers.get(variable);
    if (watching == null) {
      watching = new ArrayList<>();
      watchers.put(variable, watching);
    }
    if (!watching.contains(dif)) {
      append(watching, dif);
    }
  }

  private void append(List<Dif> list, Dif dif) {
    list.add(dif);
    bindings.onUndo(() -> list.remove(list.size() - 1));
  }

  @Override
  public boolean conjoin(List<Struct> constraint, Term[] arguments) {
    for (Struct dif : constraint) {
      if (!post((Struct) Terms.substitute(dif, arguments), Place.UNKNOWN)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean entails(List<Struct> constraint, Term[] arguments) {
    for (Struct stored : constraint) {
      Struct dif = (Struct) Terms.substitute(stored, arguments);
      int mark = bindings.mark();
      boolean violable = bindings.unify(dif.arg(0), dif.arg(1)) && bindings.propagate();
      bindings.undo(mark);
      if (violable) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<List<Struct>> project(List<Var> variables) {
    return waiting().isEmpty() ? List.of(envelope(variables)) : List.of();
  }

  /** A disequation with a variable that nobody can bind any more is left out: it can be met. */
  @Override
  public List<Struct> envelope(List<Var> variables) {
    Map<Term, Term> slots = new HashMap<>();
    for (Var variable : variables) {
      slots.put(variable, Slot.of(slots.size()));
    }
    Set<Struct> kept = new LinkedHashSet<>();
    for (Struct goal : openGoals()) {
      if (slots.keySet().containsAll(Terms.variables(goal))) {
        kept.add((Struct) Terms.replace(goal, variable -> slots.getOrDefault(variable, variable)));
      }
    }
    return withoutRedundancy(new ArrayList<>(kept), variables.size());
  }

  private static List<Struct> withoutRedundancy(List<Struct> goals, int slots) {
    DifSolver solver = new DifSolver();
    for (int i = goals.size() - 1; i >= 0; i--) {
      // Only a choice between several pairs can follow from other disequations.
      if (goals.get(i).arg(0) instanceof Struct) {
        Struct goal = goals.remove(i);
        if (!solver.entails(goals, List.of(goal), Slot.first(slots))) {
          goals.add(i, goal);
        }
      }
    }
    return List.copyOf(goals);
  }

  @Override
  public List<Struct> snapshot(List<Var> variables) {
    return envelope(variables);
  }

  @Override
  public List<Var> ties(List<Var> variables) {
    Set<Term> visible = new HashSet<>(variables);
    Set<Var> ties = new LinkedHashSet<>();
    for (Struct goal : openGoals()) {
      List<Var> hidden = new ArrayList<>();
      for (Term variable : Terms.variables(goal)) {
        if (!visible.contains(variable)) {
          hidden.add((Var) variable);
        }
      }
      if (hidden.stream().allMatch(variable -> variable.sort() != Sort.ANY)) {
        ties.addAll(hidden);
      }
    }
    return List.copyOf(ties);
  }

  /** Each open disequation in solved form: variables on the left, the older of two first. */
  private List<Struct> openGoals() {
    List<Struct> goals = new ArrayList<>();
    for (Dif dif : difs) {
      Map<Var, Term> pairs = dif.open ? violation(dif.goal) : null;
      if (pairs != null) {
        Term left = tuple(pairs.keySet());
        Term right = tuple(pairs.values());
        boolean swap = left instanceof Var a && right instanceof Var b && b.age() < a.age();
        goals.add(swap ? new Struct(DIF, right, left) : new Struct(DIF, left, right));
      }
    }
    return goals;
  }

  private static Term tuple(Collection<? extends Term> terms) {
    return terms.size() == 1 ? terms.iterator().next() : Terms.list(new ArrayList<Term>(terms));
  }

  /**
   * A choice between several pairs of numbers is a disjunction, which no binding may ever wake. It
   * is tried here, and reported if the numeric constraints have left no way out.
   */
  @Override
  public List<ProgramException> waiting() {
    List<List<Struct>> choices = new ArrayList<>();
    Place place = Place.UNKNOWN;
    for (Dif dif : difs) {
      Map<Var, Term> pairs = dif.open && dif.isCompound() ? violation(dif.goal) : null;
      List<Struct> ways = pairs == null ? List.of() : numericWaysOut(pairs);
      if (!ways.isEmpty()) {
        choices.add(ways);
        place = dif.place;
      }
    }
    if (canChoose(choices)) {
      return List.of();
    }
    String message =
        "dif/2 on several constrained numbers cannot hold here; state it with #\\= on each pair";
    return List.of(ProgramException.undecided(message).at(place));
  }

  private boolean canChoose(List<List<Struct>> choices) {
    if (choices.isEmpty()) {
      return true;
    }
    for (Struct way : choices.get(0)) {
      int mark = bindings.mark();
      boolean works =
          context.post(way)
              && bindings.propagate()
              && canChoose(choices.subList(1, choices.size()));
      bindings.undo(mark);
      if (works) {
        return true;
      }
    }
    return false;
  }

  private static final class Dif {
    final Struct goal;
    final Place place;
    boolean open = true;

    Dif(Struct goal, Place place) {
      this.goal = goal;
      this.place = place;
    }

    boolean isCompound() {
      return goal.arg(0) instanceof Struct && goal.arg(1) instanceof Struct;
    }
  }
}

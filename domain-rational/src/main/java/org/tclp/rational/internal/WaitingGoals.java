package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;

/** The goals of a store that are not linear yet. Each wakes when a parameter of it is defined. */
final class WaitingGoals {
  private final LinearSystem system;
  private final Bindings bindings;
  private final Function<Term, LinearForm> columns;
  private final Set<Goal> woken = new LinkedHashSet<>();
  private @Nullable Chain<Goal> all;

  /** The function gives the column of an unbound variable. */
  WaitingGoals(LinearSystem system, Bindings bindings, Function<Term, LinearForm> columns) {
    this.system = system;
    this.bindings = bindings;
    this.columns = columns;
  }

  /** A goal, live or stored, and where it was posted. */
  static final class Goal implements Undo {
    final Struct term;
    final Place place;
    private final List<Term> variables;
    private boolean done;

    /** For a stored goal that is not tied to the visible slots: the live one that it copies. */
    final @Nullable Goal original;

    Goal(Struct term, Place place, @Nullable Goal original) {
      this.original = original;
      this.term = term;
      this.place = place;
      this.variables = Terms.variables(term);
    }

    ProgramException error() {
      return notLinear("constraint").at(place);
    }

    @Override
    public void undo() {
      done = false;
    }
  }

  static ProgramException notLinear(String what) {
    return ProgramException.undecided(
        "this "
            + what
            + " is not linear; give more of its variables a value, or use --domain z3-real");
  }

  /** Takes a goal, which the next {@link #resume()} tries first. */
  void add(Goal goal) {
    Chain<Goal> before = all;
    all = Chain.push(goal, before);
    bindings.onUndo(() -> all = before);
    for (Term variable : goal.variables) {
      watch(goal, system.expand(columns.apply(variable)));
    }
    woken.add(goal);
  }

  /** Passes the goals of a column that was just defined on to the parameters that define it. */
  void wake(Column defined) {
    for (Chain<Goal> rest = defined.goals; rest != null; rest = rest.tail()) {
      if (!rest.head().done) {
        woken.add(rest.head());
        watch(rest.head(), Objects.requireNonNull(defined.definition));
      }
    }
  }

  private void watch(Goal goal, LinearForm form) {
    for (int i = 0; i < form.size(); i++) {
      Column parameter = system.column(form.variableAt(i));
      if (parameter.goals == null || parameter.goals.head() != goal) {
        system.save(parameter);
        parameter.goals = Chain.push(goal, parameter.goals);
      }
    }
  }

  /** Drops what a failed change has left behind. */
  void begin() {
    woken.clear();
  }

  /** Posts the woken goals that have become linear, and those that they wake in turn. */
  boolean resume() {
    while (!woken.isEmpty()) {
      Goal goal = woken.iterator().next();
      woken.remove(goal);
      if (!retry(goal)) {
        return false;
      }
    }
    return true;
  }

  private boolean retry(Goal goal) {
    for (Term variable : goal.variables) {
      // A binding that the store has not heard of yet.
      if (!(variable.deref() instanceof Var) && Polyhedron.valueOf(variable.deref()) == null) {
        return false;
      }
    }
    List<LinearConstraint> linear;
    try {
      linear = linearise(goal.term);
    } catch (ProgramException error) {
      throw error.at(goal.place);
    }
    if (linear.isEmpty()) {
      return true;
    }
    goal.done = true;
    bindings.onUndo(goal);
    return linear.stream().allMatch(part -> system.add(part) && system.settle());
  }

  private List<LinearConstraint> linearise(Struct goal) {
    Function<Term, LinearForm> forms = variable -> system.expand(columns.apply(variable));
    LinearConstraint linear = LinearConstraint.read(goal, forms);
    return linear != null ? List.of(linear) : Quotients.solve(goal, forms);
  }

  /** Whether that very goal was posted here, and not taken back. */
  boolean has(Goal goal) {
    for (Chain<Goal> rest = all; rest != null; rest = rest.tail()) {
      if (rest.head() == goal) {
        return true;
      }
    }
    return false;
  }

  /** The goals that still wait, oldest first. */
  List<Goal> pending() {
    List<Goal> pending = new ArrayList<>();
    for (Chain<Goal> rest = all; rest != null; rest = rest.tail()) {
      if (!rest.head().done) {
        pending.add(rest.head());
      }
    }
    Collections.reverse(pending);
    return pending;
  }
}

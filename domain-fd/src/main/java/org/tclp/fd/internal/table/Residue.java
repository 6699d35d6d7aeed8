package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Constraint;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.model.Unknowns;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.SetSyntax;

/**
 * What a store says of some variables, as a table holds it: a set for each slot, and goals.
 *
 * @param ranges by slot; null for one that need not be an integer
 * @param visible the number of slots that were projected on. Those after them are hidden
 */
public record Residue(List<@Nullable IntSet> ranges, int visible, List<Struct> goals) {
  /** The residue that says nothing. */
  public static final Residue NONE = new Residue(List.of(), 0, List.of());

  /** Drops the hidden slots that no goal has, and numbers the others in order. */
  static Residue of(List<@Nullable IntSet> ranges, int visible, List<Struct> goals) {
    List<@Nullable IntSet> kept = new ArrayList<>(ranges.subList(0, visible));
    if (goals.isEmpty() && Collections.frequency(kept, null) == visible) {
      return NONE;
    }
    Map<Term, Term> renamed = new HashMap<>();
    UnaryOperator<Term> renaming =
        slot -> {
          int index = ((Slot) slot).index();
          if (index >= visible && renamed.putIfAbsent(slot, Slot.of(kept.size())) == null) {
            kept.add(ranges.get(index));
          }
          return renamed.getOrDefault(slot, slot);
        };
    Set<Struct> distinct = new LinkedHashSet<>();
    for (Struct goal : goals) {
      distinct.add(ranges.size() == visible ? goal : (Struct) Terms.replace(goal, renaming));
    }
    return new Residue(kept, visible, List.copyOf(distinct));
  }

  /** The sets of some variables, without any goal. */
  public static Residue box(Unknowns unknowns, List<Var> variables) {
    return of(rangesOf(unknowns, variables), variables.size(), List.of());
  }

  /** All that a store says of some variables: the open goals that they are connected to. */
  public static Residue snapshot(Unknowns unknowns, List<Var> visible) {
    List<Var> variables = new ArrayList<>(visible);
    Map<Term, Term> slots = new HashMap<>();
    for (Var variable : visible) {
      slots.put(variable, Slot.of(slots.size()));
    }
    SortedMap<Long, Struct> open = new TreeMap<>();
    for (int next = 0; next < variables.size(); next++) {
      Variable variable = unknowns.find(variables.get(next));
      for (Constraint constraint :
          variable == null ? Set.<Constraint>of() : variable.constraints()) {
        if (open.put(constraint.number(), constraint.goal()) == null) {
          for (Term other : Terms.variables(constraint.goal())) {
            if (unknowns.find((Var) other) != null
                && slots.putIfAbsent(other, Slot.of(slots.size())) == null) {
              variables.add((Var) other);
            }
          }
        }
      }
    }
    List<Struct> goals = new ArrayList<>();
    for (Struct goal : open.values()) {
      // A variable that is no unknown, such as the name of a task, means nothing to its goal.
      goals.add(
          (Struct)
              Terms.replace(
                  goal,
                  leaf -> unknowns.find((Var) leaf) == null ? Rational.ZERO : slots.get(leaf)));
    }
    return of(rangesOf(unknowns, variables), visible.size(), goals);
  }

  private static List<@Nullable IntSet> rangesOf(Unknowns unknowns, List<Var> variables) {
    List<@Nullable IntSet> ranges = new ArrayList<>(variables.size());
    for (Var unbound : variables) {
      Variable variable = unknowns.integer(unbound);
      ranges.add(variable == null ? null : variable.values());
    }
    return ranges;
  }

  /** The set of a visible slot, or null if it need not be an integer. */
  public @Nullable IntSet range(int slot) {
    return slot < visible ? ranges.get(slot) : null;
  }

  boolean hasHidden() {
    return ranges.size() > visible;
  }

  boolean hasHidden(Struct goal) {
    return hasHidden() && slotsOf(goal).stream().anyMatch(slot -> slot >= visible);
  }

  /** Whether no slot has an infinite set. */
  public boolean isBounded() {
    for (IntSet range : ranges) {
      if (range != null && !range.isFinite()) {
        return false;
      }
    }
    return true;
  }

  Residue withRange(int slot, IntSet range) {
    List<@Nullable IntSet> others = new ArrayList<>(ranges);
    others.set(slot, range);
    return new Residue(others, visible, goals);
  }

  Residue withGoals(List<Struct> others) {
    return of(ranges, visible, others);
  }

  static List<Integer> slotsOf(Term term) {
    return Terms.variables(term).stream().map(slot -> ((Slot) slot).index()).toList();
  }

  /** Posts it on live arguments, as a step. Gives the terms of all slots, or null if it fails. */
  public Term @Nullable [] post(Model model, Term[] arguments) {
    Term[] values = Arrays.copyOf(arguments, ranges.size());
    model.network().begin();
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] = slot < visible ? values[slot].deref() : model.network().bindings().newVar();
      IntSet range = ranges.get(slot);
      if (range != null && !model.unknowns().confine(values[slot], range)) {
        return null;
      }
    }
    for (Struct goal : goals) {
      if (!model.add((Struct) Terms.substitute(goal, values))) {
        return null;
      }
    }
    return model.network().propagate() ? values : null;
  }

  /** Goals that read back as it: the sets, and then the rest. */
  public List<Term> print() {
    Set<Term> mentioned = new HashSet<>(Terms.variables(Terms.list(goals)));
    List<Term> printed = new ArrayList<>();
    for (int slot = 0; slot < ranges.size(); slot++) {
      IntSet range = ranges.get(slot);
      if (range != null && !range.equals(IntSet.ALL)) {
        printed.add(SetSyntax.membership(Slot.of(slot), range));
      } else if (range != null && !mentioned.contains(Slot.of(slot))) {
        printed.add(LinearConstraint.isNumber(slot));
      }
    }
    printed.addAll(goals);
    return printed;
  }

  // Written out: the generated methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Residue that
        && visible == that.visible
        && ranges.equals(that.ranges)
        && goals.equals(that.goals);
  }

  @Override
  public int hashCode() {
    return Terms.mix(ranges.hashCode(), goals.hashCode());
  }
}

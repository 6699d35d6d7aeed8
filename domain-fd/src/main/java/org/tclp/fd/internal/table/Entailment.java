package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.model.Connective;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.SetSyntax;

/**
 * Entailment between residues. After the cheap tests it searches for a counterexample, so it says
 * yes only when there is none, and always finds out on bounded variables if its nodes suffice.
 */
public final class Entailment {
  private final Workbench workbench;

  public Entailment(Workbench workbench) {
    this.workbench = workbench;
  }

  /** The arguments are stored terms over the slots of the specific residue. */
  public boolean entails(Residue specific, Residue general, Term[] arguments, long nodes) {
    List<Struct> required = new ArrayList<>();
    for (int slot = 0; slot < general.visible(); slot++) {
      IntSet range = general.range(slot);
      IntSet known = range == null ? null : valuesOf(arguments[slot], specific);
      if (range != null && (known == null || !range.containsAll(known))) {
        if (known == null || specific.goals().isEmpty() || !range.meets(known)) {
          return false;
        }
        required.add(SetSyntax.membership(Slot.of(slot), range));
      }
    }
    if (general.hasHidden()
        && general.equals(specific)
        && Arrays.equals(
            arguments, 0, general.visible(), Slot.first(general.visible()), 0, general.visible())) {
      return true;
    }
    List<Struct> opaque = new ArrayList<>();
    for (Struct goal : general.goals()) {
      if (general.hasHidden(goal)) {
        opaque.add(goal);
      } else if (!specific.goals().contains(Terms.substitute(goal, arguments))) {
        (Goals.isReifiable(goal) ? required : opaque).add(goal);
      }
    }
    if (required.isEmpty() && opaque.isEmpty()) {
      return true;
    }
    try (Workbench.Copy copy = workbench.load(specific, nodes)) {
      for (Struct goal : required) {
        if (!refutes(copy, Struct.of(Connective.NOT, Terms.substitute(goal, arguments)))) {
          return false;
        }
      }
      return opaque.isEmpty()
          || !copy.isAlive
          || holdsAtEachPoint(copy, general, opaque, arguments);
    }
  }

  /** Whether two slots are equal in every solution. */
  public boolean forcesEqual(Residue residue, int slot, int other) {
    IntSet first = residue.range(slot);
    IntSet second = residue.range(other);
    if (first == null || second == null || !first.meets(second)) {
      return false;
    }
    if (residue.goals().isEmpty()) {
      return first.isSingleton() && second.isSingleton();
    }
    try (Workbench.Copy copy = workbench.load(residue, Decider.UNLIMITED)) {
      return refutes(copy, Relation.NOT_EQUAL.between(Slot.of(slot), Slot.of(other)));
    }
  }

  private static @Nullable IntSet valuesOf(Term argument, Residue residue) {
    if (argument instanceof Slot slot) {
      return residue.range(slot.index());
    }
    Int value = Int.from(argument);
    return value == null ? null : IntSet.of(value);
  }

  private static boolean refutes(Workbench.Copy copy, Struct goal) {
    int slots = copy.values.length;
    Residue assumption = new Residue(Collections.nCopies(slots, null), slots, List.of(goal));
    return copy.decideWith(assumption, Slot.first(slots)) == Decision.UNSATISFIABLE;
  }

  /** For goals that have no negation: those with hidden slots, and global constraints. */
  private static boolean holdsAtEachPoint(
      Workbench.Copy copy, Residue general, List<Struct> goals, Term[] arguments) {
    Set<Integer> slots = new TreeSet<>();
    List<@Nullable IntSet> ranges = new ArrayList<>(general.ranges());
    Term[] relevant = new Term[general.visible()];
    Arrays.fill(relevant, Atom.NIL);
    Collections.fill(ranges.subList(0, general.visible()), null);
    for (int slot : Residue.slotsOf(Terms.list(goals))) {
      if (slot < general.visible()) {
        relevant[slot] = arguments[slot];
        slots.addAll(Residue.slotsOf(arguments[slot]));
      }
    }
    Residue required = Residue.of(ranges, general.visible(), goals);
    try (Search points = copy.points(slots)) {
      while (points != null && points.next()) {
        if (!copy.decider.spend()
            || (copy.decideWith(required, relevant) != Decision.SATISFIABLE
                && copy.decider.decide() != Decision.UNSATISFIABLE)) {
          return false;
        }
      }
      return points != null;
    }
  }
}

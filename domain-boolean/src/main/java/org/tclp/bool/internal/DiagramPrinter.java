package org.tclp.bool.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * Writes a function as goals, none of which follows from the others: first each variable that is a
 * constant or a conjunction of others, and then what is left as prime clauses.
 */
public final class DiagramPrinter {
  private static final int MOST_CLAUSES = 5000;

  private final List<Struct> goals = new ArrayList<>();
  private final List<Slot> premises = new ArrayList<>();
  private final List<Slot> conclusions = new ArrayList<>();

  private DiagramPrinter() {}

  public static List<Struct> print(Diagram function) {
    DiagramPrinter printer = new DiagramPrinter();
    Diagram excluded = printer.takeDefinitions(function).not();
    printer.exclude(excluded, excluded);
    return printer.goals;
  }

  /** Gives what the function says of the variables that have no definition. */
  private Diagram takeDefinitions(Diagram function) {
    BitSet ones = function.forced(true);
    BitSet zeros = function.forced(false);
    slots(ones).forEach(slot -> goals.add(Formulas.sat(slot)));
    slots(zeros).forEach(slot -> goals.add(Formulas.sat(Struct.of("~", slot))));
    Diagram rest = function.project(variable -> !ones.get(variable) && !zeros.get(variable));
    int firstDefinition = goals.size();
    List<Slot> open = slots(rest.support());
    Collections.reverse(open);
    for (Slot slot : open) {
      List<Slot> factors = factors(slot, rest);
      if (!factors.isEmpty()) {
        goals.add(firstDefinition, Formulas.equivalence(slot, Formulas.all(factors)));
        rest = rest.project(variable -> variable != slot.index());
      }
    }
    return rest;
  }

  /** Other slots whose conjunction the slot equals, with none to spare; or else no slots. */
  private static List<Slot> factors(Slot slot, Diagram function) {
    Diagram variable = Diagram.variable(slot.index());
    List<Slot> factors = slots(function.and(variable).forced(true));
    factors.remove(slot);
    if (!function.and(conjunction(factors)).entails(variable)) {
      return List.of();
    }
    for (int i = factors.size() - 1; i >= 0; i--) {
      Slot spare = factors.remove(i);
      if (!function.and(conjunction(factors)).entails(variable)) {
        factors.add(i, spare);
      }
    }
    return factors;
  }

  private static Diagram conjunction(List<Slot> ascending) {
    Diagram all = Diagram.TRUE;
    for (int i = ascending.size() - 1; i >= 0; i--) {
      all = Diagram.node(ascending.get(i).index(), Diagram.FALSE, all);
    }
    return all;
  }

  /**
   * Minato's irredundant cover. Adds clauses that exclude all of {@code least} and nothing beyond
   * {@code most}, and gives what they exclude.
   */
  private Diagram exclude(Diagram least, Diagram most) {
    if (least.equals(Diagram.FALSE)) {
      return least;
    }
    if (most.equals(Diagram.TRUE)) {
      addClause();
      return most;
    }
    int top = Math.min(least.top, most.top);
    Diagram leastOff = least.at(top, false);
    Diagram leastOn = least.at(top, true);
    Diagram mostOff = most.at(top, false);
    Diagram mostOn = most.at(top, true);
    Diagram off = excludeWith(conclusions, top, leastOff.and(mostOn.not()), mostOff);
    Diagram on = excludeWith(premises, top, leastOn.and(mostOff.not()), mostOn);
    Diagram either =
        exclude(leastOff.and(off.not()).or(leastOn.and(on.not())), mostOff.and(mostOn));
    return Diagram.node(top, off.or(either), on.or(either));
  }

  private Diagram excludeWith(List<Slot> side, int variable, Diagram least, Diagram most) {
    side.add(Slot.of(variable));
    Diagram excluded = exclude(least, most);
    side.remove(side.size() - 1);
    return excluded;
  }

  private void addClause() {
    if (goals.size() > MOST_CLAUSES) {
      throw Diagram.tooLarge();
    }
    Term clause = Formulas.any(conclusions);
    if (!premises.isEmpty()) {
      Term all = Formulas.all(premises);
      clause = conclusions.isEmpty() ? Struct.of("~", all) : Struct.of("=<", all, clause);
    }
    goals.add(Formulas.sat(clause));
  }

  private static List<Slot> slots(BitSet variables) {
    return variables.stream().mapToObj(Slot::of).collect(Collectors.toCollection(ArrayList::new));
  }
}

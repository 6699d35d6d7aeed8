package org.tclp.fd.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;
import org.tclp.fd.internal.propagator.AllDifferent;
import org.tclp.fd.internal.propagator.AllDistinct;
import org.tclp.fd.internal.propagator.Cardinality;
import org.tclp.fd.internal.propagator.Element;
import org.tclp.fd.internal.propagator.Rows;
import org.tclp.fd.internal.propagator.Sum;
import org.tclp.fd.internal.propagator.Tabular;
import org.tclp.fd.internal.propagator.Tour;

/** The constraints on lists of variables, but for those on time and space. */
final class Globals {
  private Globals() {}

  static void allDifferent(Variable[] variables, boolean matching, Posting posting) {
    if (new HashSet<>(Arrays.asList(variables)).size() < variables.length) {
      posting.fail();
    }
    posting.post(new AllDifferent(variables));
    if (matching) {
      posting.post(new AllDistinct(variables));
    }
  }

  static void circuit(Struct goal, Posting posting) {
    Variable[] successors = posting.variables(goal.arg(0));
    for (int node = 1; node <= successors.length; node++) {
      IntSet nodes = IntSet.range(1, successors.length);
      posting.keep(successors[node - 1], successors.length > 1 ? nodes.without(node) : nodes);
    }
    if (successors.length > 1) {
      allDifferent(successors, true, posting);
      posting.post(new Tour(successors));
    }
  }

  static void element(Struct goal, Posting posting) {
    Variable index = posting.variable(goal.arg(0));
    Variable[] items = posting.variables(goal.arg(1));
    Variable value = posting.variable(goal.arg(2));
    posting.keep(index, IntSet.range(1, items.length));
    List<List<Int>> rows = new ArrayList<>();
    for (int i = 0; i < items.length && items[i].isFixed(); i++) {
      rows.add(List.of(Int.of(i + 1L), items[i].low()));
    }
    posting.post(
        rows.size() == items.length
            ? new Tabular(new Variable[] {index, value}, new Rows(rows, 2))
            : new Element(index, items, value));
  }

  /** The rows of a relation that have a width. No tuple of that width could match the others. */
  static List<List<Int>> rows(Term relation, int width) {
    List<List<Int>> rows = new ArrayList<>();
    for (Term row : Terms.elements(relation)) {
      List<Int> cells = Arguments.integers(row);
      if (cells.size() == width) {
        rows.add(cells);
      }
    }
    return rows;
  }

  static void cardinality(Struct goal, Posting posting) {
    Variable[] variables = posting.variables(goal.arg(0));
    List<Int> keys = new ArrayList<>();
    List<Variable> counts = new ArrayList<>();
    for (Term element : Terms.elements(goal.arg(1))) {
      Struct pair = Arguments.compound(element, "-", 2, "gcc_pair");
      keys.add(Arguments.integer(pair.arg(0)));
      counts.add(posting.variable(pair.arg(1)));
    }
    IntSet allowed = Intervals.ofValues(keys);
    if (allowed.size() < keys.size()) {
      throw ProgramException.domain("gcc_unique_key_pairs", goal.arg(1));
    }
    for (Variable variable : variables) {
      posting.keep(variable, allowed);
    }
    posting.post(new Cardinality(variables, keys, counts.toArray(new Variable[0])));
    posting.require(Posting.excess(counts, variables.length), Relation.EQUAL);
    for (Term option : goal.arity() == 3 ? Terms.elements(goal.arg(2)) : List.<Term>of()) {
      if (!(option instanceof Struct consistency && consistency.is("consistency", 1))) {
        cost(Arguments.compound(option, "cost", 2, "gcc_option"), variables, keys, posting);
      }
    }
  }

  private static void cost(Struct option, Variable[] variables, List<Int> keys, Posting posting) {
    List<List<Int>> matrix = rows(option.arg(1), keys.size());
    if (matrix.size() != variables.length
        || Terms.elements(option.arg(1)).size() != variables.length) {
      throw ProgramException.domain("gcc_cost_matrix", option.arg(1));
    }
    Sum total = new Sum().plus(Int.MINUS_ONE, posting.variable(option.arg(0)));
    for (int i = 0; i < variables.length; i++) {
      List<List<Int>> prices = new ArrayList<>();
      for (int key = 0; key < keys.size(); key++) {
        prices.add(List.of(keys.get(key), matrix.get(i).get(key)));
      }
      Variable price = posting.fresh(IntSet.ALL);
      posting.post(new Tabular(new Variable[] {variables[i], price}, new Rows(prices, 2)));
      total.plus(Int.ONE, price);
    }
    posting.require(total, Relation.EQUAL);
  }

  /** A list is at most another from some place on if it is less there, or equal and so after it. */
  static void lexChain(Struct goal, Posting posting) {
    Variable[] previous = null;
    for (Term list : Terms.elements(goal.arg(0))) {
      Variable[] next = posting.variables(list);
      if (previous != null && previous.length != next.length) {
        posting.fail();
      } else if (previous != null) {
        Variable orderedAfter = posting.constant(Int.ONE);
        for (int i = next.length - 1; i >= 0; i--) {
          orderedAfter =
              posting.flag(
                  Sum.difference(previous[i], next[i]).plus(Int.MINUS_ONE, orderedAfter),
                  Relation.LESS);
        }
        posting.keep(orderedAfter, IntSet.POSITIVE);
      }
      previous = next;
    }
  }

  static void compare(Struct goal, Posting posting) {
    Sum difference = Sum.difference(posting.variable(goal.arg(1)), posting.variable(goal.arg(2)));
    Variable order =
        goal.arg(0) instanceof Var unbound
            ? posting.unknowns().order(unbound)
            : posting.constant(Int.of(Unknowns.ORDERS.indexOf(goal.arg(0)) - 1L));
    posting.keep(order, IntSet.range(-1, 1));
    List<Relation> relations = List.of(Relation.LESS, Relation.EQUAL, Relation.GREATER);
    for (int sign = -1; sign <= 1; sign++) {
      posting.reify(
          posting.flag(difference, relations.get(sign + 1)), order, IntSet.of(Int.of(sign)));
    }
  }
}

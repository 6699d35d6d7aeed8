package org.tclp.fd.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.Intervals;
import org.tclp.fd.internal.number.SetSyntax;

/**
 * The predicates {@code automaton/3,8}. Each symbol gets variables for the arc that reads it and
 * the node after it, which a table ties together.
 */
final class Automaton {
  private final Model model;
  private final Map<Term, Term> numbers = new HashMap<>();
  private final List<Int> sources = new ArrayList<>();
  private final List<Int> sinks = new ArrayList<>();

  /** Rows of a node, a symbol, the next node, and the number of the update. */
  private final List<Term> arcs = new ArrayList<>();

  /** The distinct lists of expressions for the counters, of which the first keeps them. */
  private final List<List<Term>> updates = new ArrayList<>();

  private final List<Term> counters;

  private Automaton(Model model, Term nodeList, Term arcList, Term counterList) {
    this.model = model;
    counters = Terms.elements(counterList);
    updates.add(counters);
    for (Term node : Terms.elements(nodeList)) {
      boolean isSink = node instanceof Struct sink && sink.is("sink", 1);
      Struct role = Arguments.compound(node, isSink ? "sink" : "source", 1, "automaton_node");
      (isSink ? sinks : sources).add(Arguments.integer(number(role.arg(0))));
    }
    for (Term written : Terms.elements(arcList)) {
      boolean counts = written instanceof Struct longer && longer.arity() == 4;
      Struct arc = Arguments.compound(written, "arc", counts ? 4 : 3, "automaton_arc");
      List<Term> update = counts ? Terms.elements(Terms.resolve(arc.arg(3))) : counters;
      if (update.size() != counters.size()) {
        throw ProgramException.domain("one_expression_for_each_counter", arc);
      }
      if (!updates.contains(update)) {
        updates.add(update);
      }
      Term symbol = Arguments.integer(arc.arg(1)).toRational();
      arcs.add(
          Terms.list(
              List.of(
                  number(arc.arg(0)),
                  symbol,
                  number(arc.arg(2)),
                  Rational.of(updates.indexOf(update) + 1L))));
    }
  }

  private Term number(Term node) {
    return numbers.computeIfAbsent(Terms.resolve(node), unused -> Rational.of(numbers.size()));
  }

  static boolean post(Struct call, Model model) {
    if (call.arity() == 3) {
      Term template = model.network().bindings().newVar();
      return new Automaton(model, call.arg(1), call.arg(2), Atom.NIL)
          .accept(call.arg(0), template, call.arg(0), Atom.NIL, Atom.NIL);
    }
    Term sequence = call.arg(0) instanceof Var ? call.arg(2) : call.arg(0);
    return new Automaton(model, call.arg(3), call.arg(4), call.arg(5))
        .accept(sequence, call.arg(1), call.arg(2), call.arg(6), call.arg(7));
  }

  private boolean accept(Term sequence, Term template, Term signature, Term initials, Term finals) {
    List<Term> symbols = Terms.elements(signature);
    List<Term> items = Terms.elements(sequence);
    List<Term> counts = Terms.elements(initials);
    Term table = Terms.list(arcs);
    Term node = fresh();
    if (counts.size() != counters.size()
        || (!counters.isEmpty() && items.size() != symbols.size())
        || !post(SetSyntax.membership(node, Intervals.ofValues(sources)))) {
      return false;
    }
    for (int i = 0; i < symbols.size(); i++) {
      Term next = fresh();
      Term update = fresh();
      Term step = Terms.list(List.of(node, symbols.get(i), next, update));
      if (!post(Struct.of("tuples_in", Terms.list(List.of(step)), table))
          || !(counters.isEmpty() || count(counts, update, template, items.get(i)))) {
        return false;
      }
      node = next;
    }
    return post(SetSyntax.membership(node, Intervals.ofValues(sinks)))
        && model.network().bindings().unify(finals, Terms.list(counts));
  }

  /** Replaces the counts by their values after one of the updates. */
  private boolean count(List<Term> counts, Term update, Term template, Term item) {
    Map<Term, Term> meanings = new HashMap<>();
    Term pattern =
        Terms.replace(template, part -> meanings.computeIfAbsent(part, unused -> fresh()));
    boolean holds = model.network().bindings().unify(pattern, item);
    for (int i = 0; i < counts.size(); i++) {
      meanings.put(counters.get(i), counts.get(i));
    }
    for (int i = 0; i < counts.size(); i++) {
      List<Term> results = new ArrayList<>();
      for (List<Term> expressions : updates) {
        Term result = fresh();
        results.add(result);
        holds =
            holds
                && post(
                    Relation.EQUAL.between(
                        result,
                        Terms.replace(
                            expressions.get(i), part -> meanings.getOrDefault(part, part))));
      }
      counts.set(i, fresh());
      holds = holds && post(Struct.of("element", update, Terms.list(results), counts.get(i)));
    }
    return holds;
  }

  private Term fresh() {
    return model.network().bindings().newVar();
  }

  private boolean post(Struct goal) {
    return model.post(goal) && model.network().bindings().propagate();
  }
}

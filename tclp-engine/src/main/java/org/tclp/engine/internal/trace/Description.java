package org.tclp.engine.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.event.Branch;
import org.tclp.engine.internal.store.Numbering;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** Turns a live branch into stored terms with names. */
final class Description {
  /** Without a limit, the states of a left recursion would take quadratic space. */
  private static final int MOST_GOALS = 32;

  private final Trace trace;
  private final List<Trace.Link> links = new ArrayList<>();
  private final List<Term> solved;
  private final Numbering numbering = new Numbering();
  private final Map<Term, String> names = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  Description(Trace trace) {
    this.trace = trace;
    for (Trace.Link link = trace.history(); link != null; link = link.previous()) {
      links.add(link);
    }
    solved = Terms.elements(trace.solved());
    Collections.reverse(links);
    Collections.reverse(solved);
  }

  Branch.State state(Stores stores) {
    List<Term> values = new ArrayList<>();
    for (Term variable : variables(0)) {
      values.add(numbering.store(variable));
    }
    List<Term> goals = firstGoals();
    List<Var> shown = numbering.variables();
    Tuple projected = Projections.context(stores, new Skeleton(Slot.first(shown.size()), shown));
    List<Term> constraints = stores.domains().print(projected);
    int unused = shown.size();
    for (Term slot : Terms.variables(Terms.list(constraints))) {
      unused = Math.max(unused, ((Slot) slot).index() + 1);
    }
    List<Term> store = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Term value = values.get(i);
      boolean isItself = value instanceof Slot && !names.containsKey(value);
      Term variable = isItself ? value : Slot.of(unused++);
      name(variable, links.get(0).names().get(i));
      if (!isItself) {
        store.add(Struct.of("=", variable, value));
      }
    }
    store.addAll(constraints);
    nameFrom(1);
    return new Branch.State(goals, store, names);
  }

  private List<Term> firstGoals() {
    List<Term> goals = new ArrayList<>();
    for (Term body : Terms.elements(trace.pending())) {
      for (Term goal : Terms.elements(body)) {
        if (goals.size() == MOST_GOALS) {
          goals.add(Tracer.ELLIPSIS);
          return goals;
        }
        goals.add(numbering.store(goal));
      }
    }
    return goals;
  }

  /** A generator's variables have made-up names, so those of the clauses are taken instead. */
  Branch.Derivation derivation(boolean ofQuery) {
    Term root = numbering.store(goal(0));
    List<Branch.Step> steps = new ArrayList<>();
    for (int i = 1; i < links.size(); i++) {
      Trace.Link link = links.get(i);
      steps.add(new Branch.Step(link.depth(), numbering.store(goal(i)), link.cause()));
    }
    nameFrom(ofQuery ? 0 : 1);
    return new Branch.Derivation(root, steps, names);
  }

  /** Gives each slot the oldest name of its variable. */
  private void nameFrom(int firstStep) {
    Map<Term, Term> slots = new HashMap<>();
    numbering.variables().forEach(variable -> slots.put(variable, Slot.of(slots.size())));
    for (int step = firstStep; step < links.size(); step++) {
      List<Term> variables = variables(step);
      for (int i = 0; i < variables.size(); i++) {
        Term slot = variables.get(i) instanceof Var variable ? slots.get(variable) : null;
        if (slot != null && !names.containsKey(slot)) {
          name(slot, links.get(step).names().get(i));
        }
      }
    }
  }

  private void name(Term slot, String wanted) {
    int use = uses.merge(wanted, 1, Integer::sum);
    if (use == 1) {
      names.put(slot, wanted);
    } else {
      name(slot, wanted + "_" + use);
    }
  }

  private Term goal(int step) {
    return ((Struct) solved.get(step)).arg(0);
  }

  private List<Term> variables(int step) {
    return Terms.elements(((Struct) solved.get(step)).arg(1));
  }
}

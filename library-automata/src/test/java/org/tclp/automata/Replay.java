package org.tclp.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Engine;

/** Follows a run through a model's facts with concrete clock values, apart from the library. */
final class Replay {
  private final Engine engine;
  private final Map<Term, Term> locations = new HashMap<>();
  private final Map<Term, Rational> values = new HashMap<>();
  private final List<Term> clocks;
  private Rational now = Rational.ZERO;

  Replay(Engine engine, Map<Term, Rational> parameters) {
    this.engine = engine;
    values.putAll(parameters);
    engine.query("automaton(A, L)").forEach(fact -> locations.put(fact.get("A"), fact.get("L")));
    engine
        .query("variable(V, _, _, I)")
        .forEach(fact -> values.put(fact.get("V"), (Rational) fact.get("I")));
    clocks = engine.query("clock(C)").stream().map(fact -> fact.get("C")).toList();
    clocks.forEach(clock -> values.put(clock, Rational.ZERO));
  }

  /** The locations at the end, or none if the model does not allow the run. */
  Optional<Map<Term, Term>> follow(Term run) {
    for (Term element : Terms.elements(run)) {
      Struct step = (Struct) element;
      Rational delay = ((Rational) step.arg(0)).subtract(now);
      now = now.add(delay);
      clocks.forEach(clock -> values.merge(clock, delay, Rational::add));
      if (delay.signum() < 0
          || !invariantsHold()
          || !take(Terms.elements(step.arg(1)))
          || !invariantsHold()) {
        return Optional.empty();
      }
    }
    return Optional.of(locations);
  }

  private boolean take(List<Term> moves) {
    List<Struct> labels = new ArrayList<>();
    for (Term term : moves) {
      Struct move = (Struct) term;
      labels.addAll(lists("edge", move.args()).get(0));
      if (!move.arg(1).equals(locations.put(move.arg(0), move.arg(2)))) {
        return false;
      }
    }
    List<Struct> syncs =
        labels.stream().filter(label -> label.is("send", 1) || label.is("receive", 1)).toList();
    boolean paired =
        moves.size() == 1
            ? syncs.isEmpty()
            : syncs.size() == 2
                && syncs.get(0).arg(0).equals(syncs.get(1).arg(0))
                && syncs.get(0).name() != syncs.get(1).name();
    boolean enabled = labels.stream().allMatch(this::holds);
    for (Struct label : labels) {
      if (label.is("reset", 1) || label.is("set", 2)) {
        values.put(label.arg(0), label.arity() == 1 ? Rational.ZERO : value(label.arg(1)));
      }
    }
    return paired && enabled;
  }

  private boolean invariantsHold() {
    return locations.entrySet().stream()
        .flatMap(at -> lists("invariant", at.getKey(), at.getValue()).stream())
        .flatMap(List::stream)
        .allMatch(this::holds);
  }

  private List<List<Struct>> lists(String predicate, Term... key) {
    Var list = new Var();
    Term[] arguments = Arrays.copyOf(key, key.length + 1);
    arguments[key.length] = list;
    return engine.query(Struct.of(predicate, arguments), Map.of("L", list)).stream()
        .map(fact -> Terms.elements(fact.get("L")).stream().map(Struct.class::cast).toList())
        .toList();
  }

  private boolean holds(Struct label) {
    String name = label.name().name();
    if (Character.isLetter(name.charAt(0))) {
      return true;
    }
    int sign = value(label.arg(0)).compareTo(value(label.arg(1)));
    return name.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
  }

  private Rational value(Term term) {
    return term instanceof Rational number ? number : values.get(term);
  }
}

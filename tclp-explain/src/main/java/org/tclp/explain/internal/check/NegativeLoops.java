package org.tclp.explain.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.Program;

/** Finds the places where a predicate can reach itself through {@code \+}. */
public final class NegativeLoops {
  /** A negation, and the predicates that its loop may pass through. */
  public record Loop(Place place, List<Indicator> predicates) {}

  private final Program program;
  private final Goals goals;
  private final Map<Indicator, List<Indicator>> callees = new LinkedHashMap<>();
  private final Map<Indicator, Integer> components;

  public NegativeLoops(Program program, Goals goals) {
    this.program = program;
    this.goals = goals;
    for (Program.Sentence clause : program.clauses()) {
      List<Indicator> called =
          callees.computeIfAbsent(Indicator.of(clause.head()), unused -> new ArrayList<>());
      callsIn(clause.body()).forEach(goal -> called.add(Indicator.of(goal)));
    }
    components = Cycles.components(callees);
  }

  /** All but the untabled recursions that take their argument apart, such as an interpreter's. */
  public List<Loop> all() {
    List<Loop> loops = new ArrayList<>();
    for (Program.Sentence clause : program.clauses()) {
      for (Goals.Call call : goals.of(clause.body())) {
        if (call.goal() instanceof Struct negation
            && (negation.is("\\+", 1) || negation.is("not", 1))) {
          List<Indicator> predicates = loopThrough(clause.head(), negation.arg(0));
          if (!predicates.isEmpty()) {
            loops.add(new Loop(clause.placeOf(call.written()), predicates));
          }
        }
      }
    }
    return loops;
  }

  private List<Indicator> loopThrough(Term head, Term negated) {
    Integer component = components.get(Indicator.of(head));
    Predicate<Indicator> inLoop = predicate -> Objects.equals(components.get(predicate), component);
    List<Term> returning =
        callsIn(negated).stream().filter(goal -> inLoop.test(Indicator.of(goal))).toList();
    if (returning.isEmpty()) {
      return List.of();
    }
    List<Indicator> members = callees.keySet().stream().filter(inLoop).toList();
    boolean ends =
        members.stream().noneMatch(program::isTabled)
            && returning.stream().allMatch(goal -> LeftRecursion.descends(head, goal));
    return ends ? List.of() : members;
  }

  private List<Term> callsIn(Term body) {
    return goals.of(body).stream()
        .map(Goals.Call::goal)
        .filter(goal -> goals.kind(goal) == Program.Kind.DEFINED)
        .toList();
  }
}

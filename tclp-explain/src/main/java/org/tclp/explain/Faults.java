package org.tclp.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Program;
import org.tclp.explain.Check.Finding;
import org.tclp.explain.internal.check.Goals;
import org.tclp.explain.internal.check.LeftRecursion;
import org.tclp.explain.internal.check.NegativeLoops;

/** Finds what is wrong in a program's text. */
final class Faults {
  private static final Set<String> ASSERTS =
      Set.of("assert/1", "asserta/1", "assertz/1", "retractall/1");

  private final Program program;
  private final Goals goals;
  private final List<Finding> findings = new ArrayList<>();

  /** The undefined predicates that need no further report. */
  private final Set<Indicator> excused = new HashSet<>();

  Faults(Program program, Goals goals) {
    this.program = program;
    this.goals = goals;
  }

  /** All the findings, by file and line. */
  List<Finding> all() {
    program.errors().forEach(this::report);
    goals
        .sentences()
        .forEach(
            sentence -> goals.of(sentence.body()).forEach(call -> excuseAsserted(call.goal())));
    for (Program.Sentence sentence : goals.sentences()) {
      goals
          .of(sentence.body())
          .forEach(call -> checkGoal(call.goal(), sentence.placeOf(call.written())));
    }
    program.clauses().forEach(this::checkSingletons);
    for (Program.Sentence clause : new LeftRecursion(program, goals).clauses()) {
      String indicator = written(Indicator.of(clause.head()));
      findings.add(
          new Finding(
              false,
              clause.place(),
              "left recursion in "
                  + indicator
                  + " is not tabled, and may not finish; add ':- table "
                  + indicator
                  + ".'"));
    }
    new NegativeLoops(program, goals).all().forEach(this::report);
    findings.sort(
        Comparator.comparing(
            Finding::place,
            Comparator.comparing(Place::source)
                .thenComparingInt(Place::line)
                .thenComparingInt(Place::column)));
    return List.copyOf(findings);
  }

  private String written(Indicator predicate) {
    return program.write(predicate.name(), slot -> "_") + "/" + predicate.arity();
  }

  private void report(NegativeLoops.Loop loop) {
    String names = loop.predicates().stream().map(this::written).collect(Collectors.joining(", "));
    String fate =
        loop.predicates().stream().anyMatch(program::isTabled) ? "is an error" : "never ends";
    findings.add(
        new Finding(
            false,
            loop.place(),
            "a loop through \\+ in "
                + names
                + " "
                + fate
                + " if a call comes back to itself; negate a tabled goal with tnot/1, which may loop"));
  }

  private void checkNegated(Term goal, Place place) {
    if (Goals.isCallable(goal)
        && goals.kind(goal) != Program.Kind.UNDEFINED
        && !program.isDeclaredTabled(Indicator.of(goal))
        && !Indicator.of(goal).equals(Indicator.of(":", 2))) {
      findings.add(
          new Finding(
              true,
              place,
              "tnot/1 needs a tabled goal, and "
                  + written(Indicator.of(goal))
                  + " is not tabled; declare it so, or use not_exists/1"));
    }
  }

  private void report(ProgramException error) {
    findings.add(new Finding(true, error.place(), String.valueOf(error.getMessage())));
  }

  private void excuseAsserted(Term goal) {
    if (goal instanceof Struct change && ASSERTS.contains(Indicator.of(goal).toString())) {
      Term head =
          change.arg(0) instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : change.arg(0);
      if (Goals.isCallable(head)) {
        excused.add(Indicator.of(head));
      }
    }
  }

  private void checkGoal(Term goal, Place place) {
    Program.Kind kind = goals.kind(goal);
    if (kind == Program.Kind.UNDEFINED && excused.add(Indicator.of(goal))) {
      findings.add(
          new Finding(
              true,
              place,
              "undefined predicate " + Indicator.of(goal) + "; " + program.advice(goal)));
    } else if (kind == Program.Kind.CONSTRAINT) {
      checkConstraint(goal, place);
    } else if (kind == Program.Kind.BUILTIN && goal instanceof Struct call && call.is("tnot", 1)) {
      checkNegated(call.arg(0), place);
    }
  }

  private void checkConstraint(Term goal, Place place) {
    try {
      for (Struct part : goals.parts(goal)) {
        if (program.fit(part) == Domain.Fit.OUTSIDE) {
          Domain last = program.domains().get(program.domains().size() - 1);
          findings.add(
              new Finding(
                  true,
                  place,
                  "constraint outside the domain "
                      + last.name()
                      + ", whatever is bound; "
                      + program.advice(part)));
        }
      }
    } catch (ProgramException error) {
      // A variable in braces may be bound to a constraint by the time that they run.
      if (!(error.ball() instanceof Struct ball && ball.arg(0) == Atom.of("instantiation_error"))) {
        report(error.at(place));
      }
    }
  }

  private void checkSingletons(Program.Sentence clause) {
    Map<Term, Integer> occurrences = new HashMap<>();
    Terms.replace(
        Struct.of(":-", clause.head(), clause.body()),
        variable -> {
          occurrences.merge(variable, 1, Integer::sum);
          return variable;
        });
    clause
        .variables()
        .forEach(
            (name, variable) -> {
              if (!name.startsWith("_") && occurrences.getOrDefault(variable, 0) == 1) {
                findings.add(
                    new Finding(
                        false,
                        clause.placeOf(variable),
                        "singleton variable " + name + "; if that is meant, write _" + name));
              }
            });
  }
}

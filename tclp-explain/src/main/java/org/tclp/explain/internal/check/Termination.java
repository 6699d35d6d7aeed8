package org.tclp.explain.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Program;

/**
 * A sufficient condition for termination: the program is Datalog, each loop goes through a table,
 * and all constraints are in a constraint-compact domain and are compared by entailment.
 */
public final class Termination {
  /** The built-ins that make no new value, and have finitely many solutions. */
  private static final Set<String> CONTROL =
      Set.of(
          ",/2",
          ";/2",
          "|/2",
          "->/2",
          "*->/2",
          "\\+/1",
          "not/1",
          "undefined/0",
          "once/1",
          "ignore/1",
          "forall/2",
          "!/0",
          "true/0",
          "fail/0",
          "false/0",
          "</2",
          "=</2",
          ">/2",
          ">=/2",
          "=:=/2",
          "=\\=/2",
          "\\=/2",
          "==/2",
          "\\==/2",
          "@</2",
          "@=</2",
          "@>/2",
          "@>=/2",
          "var/1",
          "nonvar/1",
          "atom/1",
          "atomic/1",
          "number/1",
          "integer/1");

  private static final Set<String> NEGATIONS = Set.of("tnot/1", "not_exists/1");

  private final Program program;
  private final Goals goals;
  private final Map<Indicator, List<Indicator>> untabledCalls = new LinkedHashMap<>();
  private final Set<Indicator> tabled = new LinkedHashSet<>();
  private boolean constrained;
  private @Nullable Place negation;

  public Termination(Program program, Goals goals) {
    this.program = program;
    this.goals = goals;
  }

  /** The first thing that breaks the condition, if anything does. */
  public Optional<String> doubt() {
    for (Program.Sentence sentence : goals.sentences()) {
      if (!isDatalog(sentence.head())) {
        return Optional.of(notDatalog(sentence.place()));
      }
      for (Goals.Call call : goals.of(sentence.body())) {
        String doubt =
            doubt(Indicator.of(sentence.head()), call.goal(), sentence.placeOf(call.written()));
        if (doubt != null) {
          return Optional.of(doubt);
        }
      }
    }
    if (constrained && negation != null) {
      return Optional.of(
          "the negation at " + negation + " can make constraints that are not compact");
    }
    for (Indicator predicate : tabled) {
      if (program.altersAnswers(predicate)) {
        return Optional.of("the table of " + predicate + " combines its answers into new values");
      }
      if (constrained && !program.usesEntailment(predicate)) {
        return Optional.of(
            "the calls and answers of " + predicate + " are not all compared by entailment");
      }
    }
    return Cycles.nodesOn(untabledCalls).stream()
        .findFirst()
        .map(predicate -> "the recursion of " + predicate + " is not tabled");
  }

  private @Nullable String doubt(Indicator caller, Term goal, Place place) {
    if (program.isTabled(caller)) {
      tabled.add(caller);
    }
    if (!Goals.isCallable(goal)) {
      return "the goal at " + place + " is not known until it runs";
    }
    Indicator callee = Indicator.of(goal);
    Program.Kind kind = goals.kind(goal);
    if (kind == Program.Kind.CONSTRAINT) {
      constrained = true;
      return isCompact(goal)
          ? null
          : "the constraint at " + place + " is not in a constraint-compact domain";
    }
    if (kind == Program.Kind.DEFINED && !program.isTabled(callee)) {
      untabledCalls.computeIfAbsent(caller, unused -> new ArrayList<>()).add(callee);
    }
    if (kind == Program.Kind.DEFINED || callee.equals(Indicator.of("=", 2))) {
      return isDatalog(goal) ? null : notDatalog(place);
    }
    if (NEGATIONS.contains(callee.toString())) {
      negation = negation == null ? place : negation;
      return null;
    }
    return CONTROL.contains(callee.toString())
        ? null
        : "it is not Datalog: it calls " + callee + " at " + place;
  }

  private boolean isCompact(Term constraint) {
    try {
      return goals.parts(constraint).stream()
          .allMatch(part -> program.fit(part) == Domain.Fit.COMPACT);
    } catch (ProgramException notKnownYet) {
      return false;
    }
  }

  private static boolean isDatalog(Term literal) {
    return Goals.arguments(literal).stream()
        .allMatch(argument -> argument instanceof Var || Terms.isConstant(argument));
  }

  private static String notDatalog(Place place) {
    return "it is not Datalog: a compound term at " + place + " has a variable in it";
  }
}

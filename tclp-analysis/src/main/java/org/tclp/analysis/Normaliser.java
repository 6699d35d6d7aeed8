package org.tclp.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Program;
import org.tclp.engine.Warning;

/**
 * Makes the {@link Rules} for what an entry goal can reach. Each disjunction becomes a predicate,
 * so that its branches are joined and a clause is never walked once for each combination of them.
 */
final class Normaliser {
  private static final String DISJUNCTION = ";";

  /** Calls every predicate of the program with any arguments, and succeeds. */
  private static final Step.Call ANYTHING = new Step.Call("$anything", List.of());

  private record Pending(Step.Call head, Term body, Program.Sentence source) {}

  private final Program program;
  private final Definitions definitions;
  private final Models models = new Models();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<Rules.Rule> rules = new ArrayList<>();
  private final Set<Indicator> reached = new LinkedHashSet<>();
  private final Set<Indicator> helpersReached = new HashSet<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private int disjunctions;

  private Normaliser(Program program, Program.Sentence entry) {
    this.program = program;
    definitions = new Definitions(program, entry);
  }

  static Rules normalise(Program program, Program.Sentence entry) {
    return new Normaliser(program, entry).from(entry);
  }

  private Rules from(Program.Sentence entry) {
    Terms.conjuncts(entry.body()).forEach(goal -> requireDefined(goal, entry));
    pending.add(new Pending(new Step.Call(Rules.ENTRY, List.of()), entry.body(), entry));
    drain();
    // Each warning comes with a call to ANYTHING.
    if (!warnings.isEmpty()) {
      rules.add(new Rules.Rule(ANYTHING, List.of()));
      for (Indicator predicate : definitions.predicates()) {
        Step call = call(predicate, Goals.freshVariables(predicate.arity()));
        rules.add(new Rules.Rule(ANYTHING, List.of(call, new Step.Fail())));
      }
      drain();
    }
    Set<Indicator> ordered = new LinkedHashSet<>(definitions.predicates());
    ordered.retainAll(reached);
    ordered.addAll(reached);
    return new Rules(rules, List.copyOf(ordered), List.copyOf(warnings));
  }

  private void requireDefined(Term goal, Program.Sentence entry) {
    if (!Goals.isCallable(goal)) {
      throw ProgramException.type("callable", goal).at(entry.placeOf(goal));
    }
    Indicator predicate = Indicator.of(goal);
    if (program.kind(predicate) == Program.Kind.UNDEFINED && !definitions.defines(predicate)) {
      throw ProgramException.error(
              Struct.of("existence_error", Atom.of("procedure"), predicate.toTerm()),
              "unknown predicate " + predicate + "; " + program.advice(goal))
          .at(entry.placeOf(goal));
    }
  }

  private void drain() {
    while (!pending.isEmpty()) {
      Pending clause = pending.remove();
      List<Step> body = new ArrayList<>();
      Deque<Term> goals = new ArrayDeque<>(List.of(clause.body));
      while (!goals.isEmpty()) {
        Term goal = goals.pop();
        if (goal instanceof Struct both && both.is(Atom.COMMA, 2)) {
          goals.push(both.arg(1));
          goals.push(both.arg(0));
        } else {
          reduce(goal, clause.source, body, goals);
        }
      }
      nameDisjunctions(clause, body);
      rules.add(new Rules.Rule(clause.head, body));
    }
  }

  /** Adds the goal's step to the body, or pushes what is to be analysed in its place. */
  private void reduce(Term goal, Program.Sentence source, List<Step> body, Deque<Term> goals) {
    if (!Goals.isCallable(goal)) {
      body.add(goal instanceof Var ? unknownGoal(source.placeOf(goal)) : new Step.Fail());
      return;
    }
    Indicator predicate = Indicator.of(goal);
    List<Term> arguments = Goals.arguments(goal);
    Step primitive = primitive(predicate, arguments);
    if (primitive != null) {
      body.add(primitive);
    } else if (definitions.defines(predicate)) {
      body.add(call(predicate, arguments));
    } else if (!models.helper(predicate).isEmpty()) {
      body.add(callHelper(predicate, arguments));
    } else if (!models.isInert(predicate) && program.kind(predicate) != Program.Kind.CONSTRAINT) {
      Term replacement = replacement(goal);
      if (replacement != null) {
        goals.push(replacement);
      } else {
        String what =
            program.kind(predicate) == Program.Kind.UNDEFINED
                ? predicate + " is not defined"
                : "the analysis has no model of this call to " + predicate;
        body.add(assumeTheWorst(source.placeOf(goal), what));
      }
    }
  }

  private static @Nullable Step primitive(Indicator predicate, List<Term> arguments) {
    return switch (predicate.name().name() + "/" + predicate.arity()) {
      case "fail/0" -> new Step.Fail();
      case ";/2" -> new Step.Call(DISJUNCTION, arguments);
      case "$alike/2" -> new Step.Alike(arguments);
      case "$same_variables/2" -> new Step.SameVariables(arguments);
      default -> null;
    };
  }

  private @Nullable Term replacement(Term goal) {
    if (!(goal instanceof Struct struct)) {
      return models.expand(goal);
    }
    Term closure = Goals.unqualified(struct.arg(0));
    List<Term> more = Goals.arguments(goal).subList(1, struct.arity());
    if (struct.name().name().equals("call")) {
      return Goals.isCallable(closure) ? Goals.extended(closure, more) : closure;
    }
    if ((struct.is("phrase", 2) || struct.is("phrase", 3)) && Goals.isCallable(closure)) {
      Term rest = more.size() == 2 ? more.get(1) : Atom.NIL;
      Term nonterminal = Goals.extended(closure, List.of(more.get(0), rest));
      return definitions.defines(Indicator.of(nonterminal)) ? nonterminal : null;
    }
    return models.expand(goal);
  }

  private Step call(Indicator predicate, List<Term> arguments) {
    String name = Rules.nameOf(predicate);
    if (reached.add(predicate)) {
      for (Definitions.Clause clause : definitions.of(predicate)) {
        pending.add(
            new Pending(new Step.Call(name, clause.arguments()), clause.body(), clause.source()));
      }
      addUnwrittenSolutions(predicate);
    }
    return new Step.Call(name, arguments);
  }

  /** Lets a predicate succeed in any way if its clauses do not tell all. */
  private void addUnwrittenSolutions(Indicator predicate) {
    List<Definitions.Clause> clauses = definitions.of(predicate);
    Place unknownAssert = definitions.unknownAssert();
    List<Step> body = new ArrayList<>();
    if (program.altersAnswers(predicate)) {
      Place place = clauses.isEmpty() ? Place.UNKNOWN : clauses.get(0).source().place();
      body.add(assumeTheWorst(place, "the table of " + predicate + " aggregates or widens"));
    } else if (!definitions.isDynamic(predicate)) {
      if (!clauses.isEmpty()) {
        return;
      }
      body.add(new Step.Fail());
    } else if (unknownAssert != null) {
      body.add(assumeTheWorst(unknownAssert, "the clause that is asserted here is not known"));
    }
    List<Term> any = Goals.freshVariables(predicate.arity());
    rules.add(new Rules.Rule(new Step.Call(Rules.nameOf(predicate), any), body));
  }

  private Step callHelper(Indicator helper, List<Term> arguments) {
    String name = helper.name().name();
    if (helpersReached.add(helper)) {
      for (Program.Sentence clause : models.helper(helper)) {
        Step.Call head = new Step.Call(name, Goals.arguments(clause.head()));
        pending.add(new Pending(head, clause.body(), clause));
      }
    }
    return new Step.Call(name, arguments);
  }

  private Step unknownGoal(Place place) {
    return assumeTheWorst(place, "the goal that is called here is not known");
  }

  private Step assumeTheWorst(Place place, String reason) {
    warnings.add(new Warning(place, reason + ", so any predicate may be called in any way"));
    return ANYTHING;
  }

  /** Replaces each disjunction by a call on the variables that it shares with its clause. */
  private void nameDisjunctions(Pending clause, List<Step> body) {
    Map<Term, Integer> mentions = new HashMap<>();
    for (Step step : Stream.concat(Stream.of(clause.head), body.stream()).toList()) {
      variables(step).forEach(variable -> mentions.merge(variable, 1, Integer::sum));
    }
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Step.Call either && either.name().equals(DISJUNCTION)) {
        List<Term> shared =
            variables(either).stream().filter(each -> mentions.getOrDefault(each, 0) > 1).toList();
        Step.Call call = new Step.Call("$or" + disjunctions++, shared);
        body.set(i, call);
        pending.add(new Pending(call, either.terms().get(0), clause.source));
        Term rest = either.terms().get(1);
        while (rest instanceof Struct further && further.is(DISJUNCTION, 2)) {
          pending.add(new Pending(call, further.arg(0), clause.source));
          rest = further.arg(1);
        }
        pending.add(new Pending(call, rest, clause.source));
      }
    }
  }

  private static List<Term> variables(Step step) {
    return Terms.variables(Terms.list(step.terms()));
  }
}

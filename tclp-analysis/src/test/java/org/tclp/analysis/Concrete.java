package org.tclp.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

/** Runs a program on the engine, and records its calls and successes to hold against patterns. */
final class Concrete {
  private static final int MOST_EVENTS = 150;
  private static final int INSTANCES = 12;
  private static final List<Term> SAMPLES =
      List.of(
          Atom.NIL,
          new Var(),
          Terms.list(List.of(Atom.TRUE, Struct.of("f", Atom.TRUE))),
          Terms.list(List.of(Atom.TRUE), new Var()));

  private final List<Term> calls = new ArrayList<>();
  private final List<List<Term>> successes = new ArrayList<>();

  /** Each static predicate is wrapped. An error, or enough events, end the run. */
  Concrete(Program program, String goal) {
    try (Engine engine = Engine.builder().output(new StringBuilder()).build()) {
      engine.define("entered", 2, this::entered);
      engine.define("left", 2, this::left);
      Set<Indicator> wrapped = new HashSet<>();
      for (Program.Sentence clause : program.clauses()) {
        Term head = clause.head();
        Indicator predicate = Indicator.of(head);
        if (wrapped.add(predicate)) {
          engine.addClause(wrapper(predicate));
        }
        engine.addClause(Struct.of(":-", inner(head), clause.body()));
      }
      engine.query("catch((" + goal + "), _, fail)").count();
    }
  }

  private static Term wrapper(Indicator predicate) {
    Term head = predicate.apply(Slot.first(predicate.arity()));
    Term id = Slot.of(predicate.arity());
    return Struct.of(
        ":-",
        head,
        Terms.conjunction(
            List.of(Struct.of("entered", head, id), inner(head), Struct.of("left", head, id))));
  }

  private static Term inner(Term head) {
    Indicator predicate = Indicator.of(head);
    return Indicator.of("inner " + predicate.name(), predicate.arity()).apply(arguments(head));
  }

  private Iterable<List<Term>> entered(List<Term> arguments) {
    if (events() > MOST_EVENTS) {
      return List.of();
    }
    calls.add(frozen(arguments.get(0)));
    successes.add(new ArrayList<>());
    return List.of(List.of(arguments.get(0), Rational.of(calls.size() - 1)));
  }

  private Iterable<List<Term>> left(List<Term> arguments) {
    if (events() > MOST_EVENTS) {
      return List.of();
    }
    successes.get((int) ((Rational) arguments.get(1)).longValue()).add(frozen(arguments.get(0)));
    return List.of(arguments);
  }

  int events() {
    return calls.size() + successes.stream().mapToInt(List::size).sum();
  }

  private static Term frozen(Term live) {
    Map<Term, Term> copies = new HashMap<>();
    return Terms.replace(live, variable -> copies.computeIfAbsent(variable, unused -> new Var()));
  }

  /** The calls that no pattern accounts for, with all their successes. */
  List<String> violations(Analysis analysis) {
    List<String> violations = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      Term call = calls.get(i);
      List<Term> exits = successes.get(i);
      if (analysis.patterns().getOrDefault(Indicator.of(call), List.of()).stream()
          .noneMatch(pattern -> accounts(analysis.property(), pattern, call, exits))) {
        violations.add(analysis.property() + ": " + call + " gave " + exits);
      }
    }
    return violations;
  }

  private static boolean accounts(Property property, Pattern pattern, Term call, List<Term> exits) {
    return fits(property, call, pattern.call())
        && exits.stream()
            .allMatch(exit -> pattern.success().filter(g -> fits(property, exit, g)).isPresent());
  }

  /** Tries the goal itself, and some of its instances. */
  private static boolean fits(Property property, Term goal, List<Term> constraints) {
    Random random = new Random(1);
    Term instance = goal;
    for (int i = 0; i < (Terms.isConstant(goal) ? 1 : INSTANCES); i++) {
      Term[] values =
          Arrays.stream(arguments(instance))
              .map(argument -> Rational.of(measure(property, argument)))
              .toArray(Term[]::new);
      if (!constraints.stream().allMatch(each -> holds((Struct) Terms.substitute(each, values)))) {
        return false;
      }
      Map<Term, Term> chosen = new HashMap<>();
      Terms.variables(goal).forEach(v -> chosen.put(v, SAMPLES.get(random.nextInt(4))));
      instance = Terms.replace(goal, chosen::get);
    }
    return true;
  }

  private static int measure(Property property, Term term) {
    if (property == Property.GROUNDNESS) {
      return Terms.variables(term).isEmpty() ? 1 : 0;
    }
    if (!(term instanceof Struct struct)) {
      return 0;
    }
    if (property == Property.LENGTH) {
      return struct.is(Atom.CONS, 2) ? 1 + measure(property, struct.arg(1)) : 0;
    }
    return 1 + Arrays.stream(struct.args()).mapToInt(part -> measure(property, part)).sum();
  }

  private static boolean holds(Struct goal) {
    return goal.is("sat", 1)
        ? isTrue(goal.arg(0))
        : LinearConstraint.read(goal, none -> null).holdsAt(none -> null);
  }

  private static boolean isTrue(Term formula) {
    if (!(formula instanceof Struct struct)) {
      return !((Num) formula).exact().isZero();
    }
    boolean left = isTrue(struct.arg(0));
    boolean right = isTrue(struct.arg(struct.arity() - 1));
    return switch (struct.name().name()) {
      case "~" -> !left;
      case "*" -> left && right;
      case "+" -> left || right;
      case "=<" -> !left || right;
      case ">=" -> left || !right;
      case "=:=" -> left == right;
      default -> left != right;
    };
  }

  private static Term[] arguments(Term goal) {
    return goal instanceof Struct struct ? struct.args() : new Term[0];
  }
}

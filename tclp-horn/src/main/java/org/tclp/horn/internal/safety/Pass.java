package org.tclp.horn.internal.safety;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.engine.Engine;
import org.tclp.horn.internal.model.Cover;
import org.tclp.horn.internal.model.Region;
import org.tclp.horn.internal.program.Body;
import org.tclp.horn.internal.program.Run;
import org.tclp.horn.internal.program.Syntax;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Graph;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.RuleBuilder;

/**
 * One run of the engine with widened answers, forwards or backwards.
 *
 * <p>The engine joins the answers of one skeleton. So each tabled predicate has an atom for each of
 * its splits, which keeps the cases apart; and a number for each of its thresholds, whose sign the
 * widening keeps if it can.
 */
final class Pass {
  private final Precision precision;
  private final @Nullable Cover within;
  private final Map<Predicate, Shape> shapes = new LinkedHashMap<>();
  private final StringBuilder program = new StringBuilder();

  /**
   * Writes the program.
   *
   * @param within what the pass before has found, outside which nothing is of interest
   */
  Pass(List<Rule> rules, boolean forwards, Precision precision, @Nullable Cover within) {
    this.precision = precision;
    this.within = within;
    List<Rule> directed = forwards ? rules : reversed(rules);
    Graph graph = new Graph(directed);
    for (Predicate predicate : graph.predicates()) {
      if (!predicate.equals(Predicate.FALSE)) {
        shapes.put(predicate, new Shape(predicate, directed, graph, precision));
      }
    }
    shapes.forEach(this::declare);
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      List<Goal> sources = rule.isQuery() ? List.of() : List.of(rule.head());
      if (forwards && !rule.isQuery()) {
        derive(rule, i, rule.head(), rule.body(), List.of(rule.head()));
      }
      for (Goal goal : forwards ? List.<Goal>of() : rule.body()) {
        derive(rule, i, goal, sources, rule.body());
      }
    }
  }

  /** The rules turned round, as far as their guards show it. */
  private static List<Rule> reversed(List<Rule> rules) {
    List<Rule> reversed = new ArrayList<>();
    for (Rule rule : rules) {
      for (Goal goal : rule.body().isEmpty() ? List.of(Goal.FALSE) : rule.body()) {
        RuleBuilder builder = new RuleBuilder();
        builder.include(rule);
        Rule turned =
            builder.build(goal, rule.isQuery() ? List.of() : List.of(rule.head()), List.of());
        if (turned != null) {
          reversed.add(turned);
        }
      }
    }
    return reversed;
  }

  /** Runs the program, and gives what it has tabled. */
  Cover run(Cancellation cancellation) {
    Cover cover = new Cover();
    if (shapes.isEmpty()) {
      return cover;
    }
    Engine.Builder engine =
        Engine.builder()
            .domains(precision.congruences() ? "rational,congruence" : "rational")
            .set("call-projection", "none")
            .set("answer-projection", "widen")
            .set("widen-delay", String.valueOf(precision.delay()))
            .set("widen-thresholds", "0");
    try (Run run = new Run(engine, program.toString(), cancellation)) {
      for (Predicate predicate : shapes.keySet()) {
        List<String> arguments = Syntax.variables("V", predicate.arity());
        run.collect(Syntax.term(named("holds", predicate), arguments), predicate, cover);
      }
    }
    return cover;
  }

  private static String named(String role, Predicate predicate) {
    return role + "_" + Syntax.name(predicate);
  }

  /**
   * Writes {@code enter_p}, which gives the columns of the table for some arguments, and {@code
   * holds_p}, which reads the table and restores what the widening may have lost of each case.
   */
  private void declare(Predicate predicate, Shape shape) {
    List<String> arguments = Syntax.variables("V", predicate.arity());
    List<String> columns = columns(arguments, shape, "_");
    Body enter = new Body(shape.reals(), false);
    Body holds = new Body(shape.reals(), false);
    // The call is the most general one. Any other would get a table of its own, widened apart.
    List<String> fresh = Syntax.variables("F", predicate.arity());
    holds.add(Syntax.term(Syntax.name(predicate), columns(fresh, shape, "_")));
    holds.add(fresh + " = " + arguments);
    for (int i = 0; i < shape.splits().size(); i++) {
      String name = named("split" + i, predicate);
      List<Region> cases = shape.splits().get(i).cases();
      for (int k = 0; k < cases.size(); k++) {
        define(Syntax.term(name, with("case" + k, arguments)), cases.get(k), shape);
      }
      enter.add(Syntax.term(name, with("K" + i, arguments)));
      holds.add(Syntax.term(name, with("K" + i, arguments)));
    }
    for (int i = 0; i < shape.thresholds().size(); i++) {
      enter.add("T" + i + " #= " + Syntax.form(shape.thresholds().get(i)));
    }
    program.append(enter.under(Syntax.term(named("enter", predicate), columns)));
    program.append(holds.under(Syntax.term(named("holds", predicate), arguments)));
    String table = Syntax.name(predicate);
    program.append(":- table ").append(table).append('/').append(columns.size()).append(".\n");
    program.append(Syntax.clause(Syntax.term(table, columns), List.of("fail")));
    if (within != null) {
      String head = Syntax.term(named("within", predicate), arguments);
      program.append(Syntax.clause(head, List.of("fail")));
      within.regions(predicate).forEach(region -> define(head, region, shape));
    }
  }

  private static List<String> with(String first, List<String> rest) {
    List<String> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  private static List<String> columns(List<String> arguments, Shape shape, String origin) {
    List<String> columns = with(origin, Syntax.variables("K", shape.splits().size()));
    columns.addAll(arguments);
    columns.addAll(Syntax.variables("T", shape.thresholds().size()));
    return columns;
  }

  private void define(String head, Region region, Shape shape) {
    Body body = new Body(shape.reals(), precision.congruences());
    body.require(region.constraints());
    region.congruences().forEach(each -> body.congruent(each.form(), each.modulus()));
    program.append(body.under(head));
  }

  /** Writes the clause by which a rule gives one of its goals from others. */
  private void derive(Rule rule, int number, Goal result, List<Goal> given, List<Goal> restricted) {
    Body body = new Body(rule.reals(), precision.congruences());
    Map<Goal, List<String>> arguments = new HashMap<>();
    for (Goal goal : given) {
      List<String> named = arguments.computeIfAbsent(goal, body::arguments);
      body.add(Syntax.term(named("holds", goal.predicate()), named));
    }
    body.require(rule.constraints());
    for (Goal goal : within == null ? List.<Goal>of() : restricted) {
      List<String> named = arguments.computeIfAbsent(goal, body::arguments);
      body.add(Syntax.term(named("within", goal.predicate()), named));
    }
    List<String> columns =
        columns(
            arguments.computeIfAbsent(result, body::arguments),
            Objects.requireNonNull(shapes.get(result.predicate())),
            precision.byRule() ? "rule" + number : "any");
    body.add(Syntax.term(named("enter", result.predicate()), columns));
    program.append(body.under(Syntax.term(Syntax.name(result.predicate()), columns)));
  }
}

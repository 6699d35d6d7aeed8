package org.tclp.bench.internal.workload;

import java.util.List;
import java.util.Random;
import org.tclp.api.ConfigurationException;

/**
 * A program and a query.
 *
 * @param answers the number of its most general answers
 */
public record Workload(String domain, String program, String query, long answers) {
  /** The names of the generated workloads. */
  public static final List<String> NAMES =
      List.of(
          "routes-left",
          "routes-right",
          "routes-ranges",
          "shortest",
          "shortest-acyclic",
          "fibonacci",
          "cargo",
          "cargo-integer",
          "mutex",
          "loan",
          "closure-left",
          "closure-double",
          "same-generation",
          "grid-bounds",
          "grid-min",
          "ranges-far",
          "bands",
          "edit-lists",
          "knapsack",
          "points-to",
          "smt-windows",
          "loan-plan",
          "automata",
          "game");

  /** A generated workload. The work in it grows about in proportion to the scale. */
  public static Workload generate(String name, double scale, long seed) {
    Random random = new Random(seed);
    return switch (name) {
      case "routes-left" ->
          Routes.exact(Graph.cyclic(random, 200, 6, 30), (int) (1000 * scale), true);
      case "routes-right" ->
          Routes.exact(Graph.cyclic(random, 30, 4, 30), (int) (200 * scale), false);
      case "routes-ranges" -> Routes.ranges(Graph.cyclic(random, 60, 4, 36), (int) (400 * scale));
      case "shortest" -> Routes.shortest(Graph.cyclic(random, grown(120, scale, 2), 5, 100));
      case "shortest-acyclic" ->
          Routes.shortest(Graph.cyclic(random, grown(60, scale, 2), 5, 20).forwards());
      case "fibonacci" -> Numbers.fibonacci(grown(400, scale, 2));
      case "cargo" -> cargo("rational", random, scale);
      case "cargo-integer" -> cargo("difference", random, scale);
      case "mutex" -> Mutex.of(scale < 0.05 ? 3 : scale < 1 ? 4 : scale < 20 ? 5 : 6);
      case "loan" -> Numbers.loan(grown(1200, scale, 2));
      case "closure-left" ->
          Datalog.closure(Graph.cyclic(random, grown(1500, scale, 2), 3, 1), "arc");
      case "closure-double" ->
          Datalog.closure(Graph.cyclic(random, grown(300, scale, 3), 2, 1), "reach");
      case "same-generation" -> Datalog.sameGeneration(random, grown(5000, scale, 2));
      case "grid-bounds" -> Grid.bounds(Graph.grid(random, grown(300, scale, 2)));
      case "grid-min" -> Grid.least(Graph.grid(random, grown(500, scale, 2)));
      case "ranges-far" -> generate("routes-ranges", 6 * scale, seed);
      case "bands" -> Bands.of(random, grown(32_000, scale, 1));
      case "edit-lists" -> DynamicProgramming.editDistance(random, grown(400, scale, 2));
      case "knapsack" ->
          DynamicProgramming.knapsack(random, grown(500, scale, 2), grown(5000, scale, 2));
      case "points-to" -> PointsTo.of(random, grown(1200, scale, 2));
      case "smt-windows" -> cargo("z3-int", random, scale);
      case "loan-plan" -> Numbers.loanPlan(grown(360, scale, 2));
      case "automata" ->
          Automata.fischer(Math.max(2, 7 + (int) Math.round(Math.log(scale) / Math.log(5))));
      case "game" -> Game.of(grown(1_000_000, scale, 1));
      default -> throw ConfigurationException.unknown("workload", name, NAMES);
    };
  }

  private static Workload cargo(String domain, Random random, double scale) {
    return Cargo.of(domain, random, grown(40, scale, 2.5), grown(300, scale, 3.3));
  }

  /** The size at which work that grows as that power of it is {@code scale} times larger. */
  private static int grown(int size, double scale, double power) {
    return Math.max(8, (int) (size * Math.pow(scale, 1 / power)));
  }
}

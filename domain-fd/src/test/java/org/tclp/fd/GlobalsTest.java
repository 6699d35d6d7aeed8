package org.tclp.fd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.junit.jupiter.api.Test;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.engine.Engine;

/** Each constraint has the solutions that brute force finds, and those that Choco does. */
class GlobalsTest {
  private static final int TRIALS = Integer.getInteger("tclp.trials", 4);
  private static final int VARIABLES = 5;
  private static final String ALL = "[V0,V1,V2,V3,V4]";

  private final Random random = new Random(Problem.SEED);

  /** One constraint three times: as a goal, as its truth at a point, and as Choco posts it. */
  private record Case(String goal, Predicate<int[]> holds, BiConsumer<Model, IntVar[]> choco) {}

  @Test
  void allDifferentAndAllDistinct() {
    for (String name : List.of("all_different", "all_distinct")) {
      compare(
          0,
          5,
          () ->
              new Case(
                  name + "(" + ALL + ")",
                  v -> IntStream.of(v).distinct().count() == VARIABLES,
                  (model, v) -> model.allDifferent(v).post()));
    }
  }

  @Test
  void allDistinctLeavesOnlyValuesThatSolutionsHave() {
    try (Engine engine = Problem.engine()) {
      for (int i = 0; i < 20 * TRIALS; i++) {
        List<String> sets = new ArrayList<>();
        while (sets.size() < 6) {
          sets.add(
              random
                  .ints(random.nextInt(2, 5), 0, 7)
                  .mapToObj(value -> "" + 30 * value)
                  .collect(Collectors.joining("\\/")));
        }
        String goal = "maplist(in, _Vs, " + sets + "), all_distinct(_Vs), nth1(N, _Vs, _V), ";
        assertThat(
                Problem.answers(
                    engine,
                    "once(("
                        + goal
                        + "N = "
                        + (1 + i % 6)
                        + ")), fd_set(_V, _S), fdset_to_list(_S, L)"))
            .as(goal)
            .isEqualTo(
                Problem.answers(
                    engine,
                    "N = "
                        + (1 + i % 6)
                        + ", findall(_V, ("
                        + goal
                        + "label(_Vs)), _L), sort(_L, L), L \\== []"));
      }
    }
  }

  @Test
  void sumsAndScalarProducts() {
    compare(
        -1,
        4,
        () -> {
          int[] factors = random.ints(4, -3, 4).toArray();
          Relation relation = Relation.values()[random.nextInt(6)];
          String name = relation.between(Rational.ZERO, Rational.ZERO).name().name();
          String operator = name.substring(1).replace("\\", "!").replace("=<", "<=");
          boolean plain = random.nextBoolean();
          Arrays.setAll(factors, i -> plain ? 1 : factors[i]);
          return new Case(
              (plain ? "sum(" : "scalar_product(" + Arrays.toString(factors) + ", ")
                  + "[V0,V1,V2,V3], "
                  + name
                  + ", V4)",
              v -> relation.holds(IntStream.range(0, 4).map(i -> factors[i] * v[i]).sum() - v[4]),
              (model, v) -> model.scalar(Arrays.copyOf(v, 4), factors, operator, v[4]).post());
        });
  }

  @Test
  void functions() {
    compare(
        -3,
        7,
        () ->
            new Case(
                "V0 * V1 #= V2, abs(V2) #= V3, max(V0, V3) #= V4",
                v -> v[0] * v[1] == v[2] && Math.abs(v[2]) == v[3] && Math.max(v[0], v[3]) == v[4],
                (model, v) ->
                    model.post(
                        model.times(v[0], v[1], v[2]),
                        model.absolute(v[3], v[2]),
                        model.max(v[4], v[0], v[3]))));
    compare(
        -3,
        7,
        () ->
            new Case(
                "V0 // V1 #= V2, V0 rem V1 #= V3, V2 #< V3 #<==> V4 #= 1",
                v ->
                    v[1] != 0
                        && v[0] / v[1] == v[2]
                        && v[0] % v[1] == v[3]
                        && (v[2] < v[3]) == (v[4] == 1),
                (model, v) -> {
                  model.post(model.div(v[0], v[1], v[2]), model.mod(v[0], v[1], v[3]));
                  v[2].lt(v[3]).iff(v[4].eq(1)).post();
                }));
  }

  @Test
  void element() {
    compare(
        0,
        5,
        () ->
            new Case(
                "element(V0, [V1,V2,V3], V4)",
                v -> v[0] >= 1 && v[0] <= 3 && v[v[0]] == v[4],
                (model, v) -> model.element(v[4], Arrays.copyOfRange(v, 1, 4), v[0], 1).post()));
    compare(
        0,
        4,
        () -> {
          int[] items = random.ints(3, 0, 4).toArray();
          return new Case(
              "element(V0, " + Arrays.toString(items) + ", V1)",
              v -> v[0] >= 1 && items[v[0] - 1] == v[1],
              (model, v) -> model.element(v[1], items, v[0], 1).post());
        });
  }

  @Test
  void tuples() {
    compare(
        0,
        3,
        () -> {
          int[][] rows =
              Stream.generate(() -> random.ints(3, 0, 3).toArray()).limit(14).toArray(int[][]::new);
          boolean negated = random.nextInt(3) == 0;
          Predicate<int[]> listed =
              tuple -> Stream.of(rows).anyMatch(row -> Arrays.equals(row, tuple));
          String table = Arrays.deepToString(rows);
          return new Case(
              "tuples_in([[V0,V1,V2]], "
                  + table
                  + "), "
                  + (negated ? "#\\ " : "")
                  + "tuples_in([[V2,V3,V4]], "
                  + table
                  + ")",
              v ->
                  listed.test(Arrays.copyOf(v, 3))
                      && listed.test(Arrays.copyOfRange(v, 2, 5)) != negated,
              (model, v) -> {
                Tuples tuples = new Tuples(rows, true, OptionalInt.empty());
                model.table(Arrays.copyOf(v, 3), tuples, "GAC3rm").post();
                model
                    .table(Arrays.copyOfRange(v, 2, 5), tuples, "GAC3rm")
                    .reifyWith(model.boolVar(!negated));
              });
        });
  }

  @Test
  void globalCardinality() {
    compare(
        0,
        4,
        () ->
            new Case(
                "global_cardinality([V0,V1,V2], [0-V3, 1-V4, 3-_])",
                v ->
                    IntStream.of(v).limit(3).noneMatch(x -> x == 2)
                        && count(v, 0) == v[3]
                        && count(v, 1) == v[4],
                (model, v) ->
                    model
                        .globalCardinality(
                            Arrays.copyOf(v, 3),
                            new int[] {0, 1, 3},
                            new IntVar[] {v[3], v[4], model.intVar(0, 3)},
                            true)
                        .post()));
    compare(
        0,
        4,
        () ->
            new Case(
                "global_cardinality([V0,V1,V2], [0-V3, 1-_], [cost(V4, [[0,1],[2,0],[1,1]])])",
                v ->
                    count(v, 0) + count(v, 1) == 3
                        && count(v, 0) == v[3]
                        && v[0] - 2 * v[1] + 3 == v[4],
                (model, v) ->
                    model.post(
                        model.globalCardinality(
                            Arrays.copyOf(v, 3),
                            new int[] {0, 1},
                            new IntVar[] {v[3], model.intVar(0, 3)},
                            true),
                        model.scalar(
                            new IntVar[] {v[0], v[1], v[4]}, new int[] {1, -2, -1}, "=", -3))));
  }

  private static long count(int[] values, int key) {
    return IntStream.of(values).limit(3).filter(value -> value == key).count();
  }

  @Test
  void circuit() {
    compare(
        1,
        5,
        () ->
            new Case(
                "circuit(" + ALL + ")",
                v ->
                    IntStream.iterate(v[0], node -> v[node - 1]).limit(VARIABLES).distinct().count()
                            == VARIABLES
                        && IntStream.of(v).distinct().count() == VARIABLES,
                (model, v) -> model.circuit(v, 1).post()));
  }

  @Test
  void cumulative() {
    compare(
        0,
        4,
        () -> {
          int limit = random.nextInt(2, 5);
          return new Case(
              "cumulative([task(V0,2,_,1,_), task(V1,V3,_,2,b), task(V2,3,_,V4,_)], [limit("
                  + limit
                  + ")])",
              v ->
                  v[3] > 0
                      && IntStream.range(0, 8)
                          .allMatch(
                              t ->
                                  runs(v[0], 2, t)
                                          + 2 * runs(v[1], v[3], t)
                                          + v[4] * runs(v[2], 3, t)
                                      <= limit),
              (model, v) -> {
                v[3].gt(0).post();
                Task[] tasks = {
                  task(v[0], model.intVar(2)), task(v[1], v[3]), task(v[2], model.intVar(3))
                };
                model
                    .cumulative(
                        tasks,
                        new IntVar[] {model.intVar(1), model.intVar(2), v[4]},
                        model.intVar(limit))
                    .post();
              });
        });
  }

  private static int runs(int start, int duration, int time) {
    return start <= time && time < start + duration ? 1 : 0;
  }

  private static Task task(IntVar start, IntVar duration) {
    return new Task(start, duration, start.getModel().intVar(0, 20));
  }

  @Test
  void serialized() {
    compare(
        0,
        6,
        () -> {
          int[] lengths = random.ints(4, 1, 3).toArray();
          return new Case(
              "serialized([V0,V1,V2,V3], " + Arrays.toString(lengths) + ")",
              v ->
                  IntStream.range(0, 8)
                      .allMatch(
                          t ->
                              IntStream.range(0, 4).map(i -> runs(v[i], lengths[i], t)).sum() <= 1),
              (model, v) ->
                  model
                      .cumulative(
                          IntStream.range(0, 4)
                              .mapToObj(i -> task(v[i], model.intVar(lengths[i])))
                              .toArray(Task[]::new),
                          model.intVarArray(4, 1, 1),
                          model.intVar(1))
                      .post());
        });
  }

  @Test
  void disjointRectangles() {
    compare(
        1,
        4,
        () ->
            new Case(
                "disjoint2([r(V0,2,V1,V4), s(V2,1,V3,2)])",
                v ->
                    IntStream.range(0, 100)
                        .allMatch(
                            cell ->
                                runs(v[0], 2, cell / 10)
                                        + runs(v[1], v[4], cell % 10)
                                        + runs(v[2], 1, cell / 10)
                                        + runs(v[3], 2, cell % 10)
                                    < 4),
                (model, v) ->
                    model
                        .diffN(
                            new IntVar[] {v[0], v[2]},
                            new IntVar[] {v[1], v[3]},
                            new IntVar[] {model.intVar(2), model.intVar(1)},
                            new IntVar[] {v[4], model.intVar(2)},
                            false)
                        .post()));
  }

  @Test
  void chains() {
    compare(
        0,
        4,
        () ->
            new Case(
                "lex_chain([[V0,V1], [V2,V3], [V4,1]])",
                v -> 10 * v[0] + v[1] <= 10 * v[2] + v[3] && 10 * v[2] + v[3] <= 10 * v[4] + 1,
                (model, v) ->
                    model
                        .lexChainLessEq(
                            new IntVar[] {v[0], v[1]},
                            new IntVar[] {v[2], v[3]},
                            new IntVar[] {v[4], model.intVar(1)})
                        .post()));
    compare(
        0,
        4,
        () ->
            new Case(
                "chain([V0,V1,V2], #>=), zcompare(_O, V2, V3), zcompare(_O, V3, V4)",
                v ->
                    v[0] >= v[1]
                        && v[1] >= v[2]
                        && Integer.compare(v[2], v[3]) == Integer.compare(v[3], v[4]),
                (model, v) ->
                    v[0].ge(v[1])
                        .and(
                            v[1].ge(v[2]),
                            v[2].lt(v[3]).iff(v[3].lt(v[4])),
                            v[2].gt(v[3]).iff(v[3].gt(v[4])))
                        .post()));
  }

  @Test
  void automata() {
    compare(
        0,
        3,
        () -> {
          int[] targets = random.ints(9, 0, 3).toArray();
          List<String> arcs =
              IntStream.range(0, 8)
                  .mapToObj(i -> "arc(s(%d),%d,s(%d))".formatted(i / 3, i % 3, targets[i]))
                  .toList();
          return new Case(
              "automaton(" + ALL + ", [source(s(0)), sink(s(0)), sink(s(1))], " + arcs + ")",
              v ->
                  IntStream.of(v)
                          .reduce(
                              0,
                              (node, symbol) ->
                                  3 * node + symbol < 8 ? targets[3 * node + symbol] : 3)
                      < 2,
              (model, v) -> {
                FiniteAutomaton automaton = new FiniteAutomaton();
                IntStream.range(0, 3).forEach(node -> automaton.addState());
                automaton.setInitialState(0);
                automaton.setFinal(0, 1);
                IntStream.range(0, 8)
                    .forEach(i -> automaton.addTransition(i / 3, targets[i], i % 3));
                model.regular(v, automaton).post();
              });
        });
    compare(
        0,
        3,
        () ->
            new Case(
                "automaton([w(V3),w(1),w(1)], w(_W), [V0,V1,V2], [source(a),sink(a)], [arc(a,0,a), arc(a,1,a,[_C+_W])], [_C], [0], [V4])",
                v -> count(v, 2) == 0 && v[0] * v[3] + v[1] + v[2] == v[4],
                (model, v) ->
                    v[0].mul(v[3])
                        .add(v[1], v[2])
                        .eq(v[4])
                        .and(v[0].lt(2), v[1].lt(2), v[2].lt(2))
                        .post()));
  }

  private void compare(int least, int width, Supplier<Case> cases) {
    int solutions = 0;
    try (Engine engine = Problem.engine()) {
      for (int i = 0; i < TRIALS; i++) {
        Case one = cases.get();
        List<List<BigInteger>> values =
            Stream.generate(() -> Problem.someValues(random, BigInteger.valueOf(least), width))
                .limit(VARIABLES)
                .toList();
        Problem problem = new Problem(one.goal, values, point -> one.holds.test(ints(point)));
        List<String> expected = problem.solutions().stream().map(List::toString).toList();
        assertThat(byChoco(one, values))
            .as("Choco on %s, %s", one.goal, values)
            .isEqualTo(new HashSet<>(expected));
        problem.check(engine, random);
        solutions += expected.size();
      }
    }
    assertThat(solutions).isPositive();
  }

  private static Set<String> byChoco(Case one, List<List<BigInteger>> values) {
    Model model = new Model();
    IntVar[] variables = values.stream().map(set -> model.intVar(ints(set))).toArray(IntVar[]::new);
    one.choco.accept(model, variables);
    Set<String> solutions = new HashSet<>();
    while (model.getSolver().solve()) {
      solutions.add(Stream.of(variables).map(IntVar::getValue).toList().toString());
    }
    return solutions;
  }

  private static int[] ints(List<BigInteger> values) {
    return values.stream().mapToInt(BigInteger::intValue).toArray();
  }
}

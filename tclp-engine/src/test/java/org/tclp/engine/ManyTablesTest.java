package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tclp.engine.event.Statistics;
import org.tclp.engine.event.Table;

/** Predicates with more generators than are kept whole. */
class ManyTablesTest {
  private static List<String> answers(Engine engine, String goal) {
    return engine.query(goal).timeLimit(Duration.ofMinutes(1)).stream()
        .map(Answer::toString)
        .toList();
  }

  @Test
  void packedTablesKeepTheirCallsAnswersAndNumbers() {
    try (Engine engine = Engine.builder().build()) {
      engine.load(
          "test.pl",
          """
          :- table below/2, most(_, max).
          below(N, M) :- Top is N mod 7, between(1, Top, M).
          most(N, M) :- below(N, M).
          """);
      String all =
          "forall(between(1, 3000, _N), ( findall(_M, below(_N, _M), _Ms), _K is _N mod 7,"
              + " length(_Ms, _K), findall(_M, most(_N, _M), _Best), ( _K = 0 -> _Best = [] ; _Best"
              + " = [_K] ) ))";
      assertThat(answers(engine, all + ", " + all)).containsExactly("true");
      List<Table> tables = engine.tables();
      assertThat(tables)
          .extracting(Table::id)
          .isEqualTo(IntStream.rangeClosed(1, 6000).boxed().toList());
      assertThat(tables).allMatch(Table::isComplete).isEqualTo(engine.tables());
      Table last = tables.get(5999);
      assertThat(last.call()).hasToString("most(3000, _)");
      assertThat(
              IntStream.range(0, last.answersSaved())
                  .mapToObj(row -> last.answer(row) + " " + last.isRemoved(row)))
          .containsExactly(
              "most(3000, 1) true",
              "most(3000, 2) true",
              "most(3000, 3) true",
              "most(3000, 4) false");
      assertThat(answers(engine, "X #> 2, below(3000, X), below(3000, 1)"))
          .containsExactly("X = 3", "X = 4");
      assertThat(engine.tables()).hasSize(6000);
    }
  }

  @Test
  void aDroppedTableAndAFloatGetTablesOfTheirOwn() {
    try (Engine engine = Engine.builder().build()) {
      engine.load(
          "test.pl",
          ":- table half/2. half(N, H) :- ( nb_current(broken, N) -> throw(broken) ; H is N / 2"
              + " ).");
      assertThat(
              answers(
                  engine,
                  "nb_setval(broken, 900), forall(between(1, 1000, _N), catch(half(_N, _), broken,"
                      + " true)), nb_setval(broken, no), half(900, A), half(800.0, B), half(800,"
                      + " C)"))
          .containsExactly("A = 450, B = 400.0, C = 400");
    }
  }

  private static String pointers(Random random) {
    StringBuilder program =
        new StringBuilder(
            """
            :- table points/2.
            points(Y, X) :- address(Y, X).
            points(Y, W) :- load(Y, X), points(X, Z), points(Z, W).
            points(Z, W) :- store(Y, X), points(Y, Z), points(X, W).
            """);
    for (String relation : List.of("address", "load", "store")) {
      for (int fact = 0; fact < 90; fact++) {
        program.append(
            "%s(v%d, v%d).%n".formatted(relation, random.nextInt(120), random.nextInt(120)));
      }
    }
    return program.toString();
  }

  @Test
  void datalogCallsThatMultiplyMoveToOneTable() {
    String program = pointers(new Random(1));
    Map<String, Set<String>> found = new HashMap<>();
    Map<String, Long> generators = new HashMap<>();
    for (String calls : List.of("auto", "entailment")) {
      Statistics statistics = new Statistics();
      try (Engine engine = Engine.builder().set("calls", calls).listener(statistics).build()) {
        engine.load("test.pl", program);
        found.put(calls, Set.copyOf(answers(engine, "address(Y, _), points(Y, X)")));
        generators.put(calls, statistics.counts().get("generators"));
      }
    }
    assertThat(found.get("auto")).isNotEmpty().isEqualTo(found.get("entailment"));
    assertThat(generators.get("auto")).isLessThan(1100).isLessThan(generators.get("entailment"));
  }

  @Test
  void aChainKeepsItsParticularCalls() {
    try (Engine engine = Engine.builder().build()) {
      engine.load(
          "test.pl",
          """
          :- table path/2.
          path(X, Y) :- e(X, Y) ; e(X, Z), path(Z, Y).
          :- forall(( between(1, 5000, X), Y is X + 1 ), assertz(e(X, Y))).
          """);
      assertThat(answers(engine, "path(1, 5001)")).containsExactly("true");
      assertThat(engine.tables()).hasSize(5000);
    }
  }

  @Test
  void anAggregateKeepsItsGroundValuesWhenAnotherKindOfAnswerComes() {
    try (Engine engine = Engine.builder().build()) {
      engine.load(
          "test.pl",
          """
          :- table least(_, min).
          least(K, V) :- member(K-V, [a-5, b-4, a-3, f(_)-7, a-4, b-2, f(1)-8]).
          """);
      assertThat(answers(engine, "least(K, V)"))
          .containsExactlyInAnyOrder("K = a, V = 3", "K = b, V = 2", "K = f(_), V = 7");
    }
  }

  @Test
  void packingKeepsEveryKindOfConstant() {
    try (Engine engine = Engine.builder().build()) {
      engine.load(
          "test.pl",
          """
          :- table same/2.
          same(X, X).
          constant(X) :- between(1, 600, X).
          constant(X) :- member(X, [0, -1, 2.0, 600.0, -0.0, 1r3, a, "a", f(700), f(700.0), [x]]).
          constant(X) :- member(P, [30, 31, 32, 63, 64]), between(-1, 1, D), member(S, [1, -1]), X is S * (2 ** P + D).
          """);
      String all = "forall(constant(_X), (same(_X, _Y), _X == _Y))";
      assertThat(answers(engine, all + ", " + all)).containsExactly("true");
      assertThat(engine.tables()).hasSize(641);
    }
  }
}

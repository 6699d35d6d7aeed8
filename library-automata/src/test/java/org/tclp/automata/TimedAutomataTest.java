package org.tclp.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

class TimedAutomataTest {
  private static final String LIBRARY = ":- use_module(library(timed_automata)).\n";

  private static Engine example(String name, String more) {
    Engine engine = model("");
    engine.load(Path.of("../examples/automata", name + ".pl"));
    engine.load("more", more);
    return engine;
  }

  private static Engine model(String facts) {
    Engine engine = Engine.builder().warnings(warning -> {}).build();
    engine.load("model", LIBRARY + facts);
    return engine;
  }

  private static List<String> answers(Query query) {
    return query.timeLimit(Duration.ofMinutes(2)).stream().map(Answer::toString).toList();
  }

  @Test
  void fischersProtocolIsSafe() {
    Engine engine = example("fischer", "processes(3). write_within(2). check_after(2).");
    assertThat(answers(engine.query("clash(_C), reachable(_C)"))).isEmpty();
    assertThat(answers(engine.query("reachable([at(p(I), critical), lock = I])")))
        .containsExactlyInAnyOrder("I = 1", "I = 2", "I = 3");
  }

  @Test
  void aBrokenProtocolGivesARunThatReplays() {
    Engine engine = example("fischer_broken", "");
    Term run = engine.query("clash(_C), run_to(_C, Run)").next().orElseThrow().get("Run");
    assertThat(new Replay(engine, Map.of()).follow(run).orElseThrow().values())
        .containsOnly(Atom.of("critical"));
    Engine repaired = example("fischer", "processes(2). write_within(2). check_after(2).");
    assertThat(new Replay(repaired, Map.of()).follow(run)).isEmpty();
  }

  @Test
  void theDelaysClashExactlyWhenWritingMayOutlastTheWait() {
    assertThat(answers(example("fischer_delays", "").queries().get(0)))
        .containsExactly("Check #>= 0, Write #> Check");
  }

  @Test
  void theGateIsDownOnlyAfterEnoughWarning() {
    Engine engine = example("train_gate", "");
    String early = "[at(train, crossing), at(gate, closing)]";
    assertThat(answers(engine.query("reachable(" + early + ", [warning = W])")))
        .containsExactly("W #>= 0, W #=< 2");
    Term run =
        engine.query("run_to(" + early + ", [warning = 2], Run)").next().orElseThrow().get("Run");
    assertThat(
            new Replay(engine, Map.of(Atom.of("warning"), Rational.of(2)))
                .follow(run)
                .orElseThrow())
        .containsEntry(Atom.of("train"), Atom.of("crossing"))
        .containsEntry(Atom.of("gate"), Atom.of("closing"));
  }

  @Test
  void aClockThatIsNeverResetDoesNotKeepTheSearchGoing() {
    Engine engine =
        model(
            """
            clock(x). clock(y). automaton(a, tick). invariant(a, tick, [x =< 1]).
            edge(a, tick, tick, [x = 1, reset(x)]).
            edge(a, tick, whole, [y = 7, x = 0]).
            edge(a, tick, half, [y = 7.5, x = 0]).
            edge(a, tick, late, [y > 9]).
            """);
    assertThat(answers(engine.query("reachable([at(a, L)])")))
        .containsExactlyInAnyOrder("L = tick", "L = whole", "L = late");
  }

  @Test
  void aDiagonalGuardIsNotExtrapolated() {
    Engine engine =
        model(
            """
            clock(x). clock(y). automaton(a, one).
            edge(a, one, two, [x = 5, reset(y)]).
            edge(a, two, near, [y > 9, x - y < 5]).
            edge(a, two, exact, [y > 9, x - y = 5]).
            """);
    assertThat(answers(engine.query("reachable([at(a, L)])")))
        .containsExactlyInAnyOrder("L = one", "L = two", "L = exact");
  }

  /** A parameter that nothing uses changes no answer, but calls for the other extrapolation. */
  @ParameterizedTest
  @ValueSource(strings = {"", "parameter(idle)."})
  void randomNetworksAgreeWithTheirRegionGraphs(String more) {
    for (int seed = 0; seed < 60; seed++) {
      RandomNetwork network = new RandomNetwork(new Random(seed));
      Engine engine = model(network.facts() + more);
      Map<List<Integer>, Integer> steps = network.fewestSteps();
      assertThat(answers(engine.query("reachable([at(a(0), A), at(a(1), B)])")))
          .as(network.facts())
          .containsExactlyInAnyOrderElementsOf(
              steps.keySet().stream()
                  .map(at -> "A = " + at.get(0) + ", B = " + at.get(1))
                  .toList());
      List<Integer> farthest =
          Collections.max(steps.entrySet(), Map.Entry.comparingByValue()).getKey();
      String goal = "run_to([at(a(0), %d), at(a(1), %d)], Run)".formatted(farthest.toArray());
      Term run = engine.query(goal).next().orElseThrow().get("Run");
      assertThat(Terms.elements(run)).as(network.facts()).hasSize(steps.get(farthest));
      assertThat(new Replay(engine, Map.of()).follow(run).orElseThrow())
          .containsEntry(Struct.of("a", Rational.ZERO), Rational.of(farthest.get(0)))
          .containsEntry(Struct.of("a", Rational.ONE), Rational.of(farthest.get(1)));
    }
  }

  @Test
  void fischersProtocolNeedsOneZoneForEachDiscreteState() {
    Engine engine = example("fischer", "processes(4). write_within(2). check_after(2).");
    assertThat(engine.query("timed_automata:state(_, _)").count()).isEqualTo(220);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          edge(a, s, t, [y > 1]).               @ edge(a,s,t,[y>1])  @ y is not a declared clock
          edge(b, s, t, []).                    @ edge(b,s,t,[])     @ not a declared automaton
          edge(a, z, t, []).                    @ edge(a,z,t,[])     @ no edge leads
          edge(a, s, t, [send(go)]).            @ send(go)           @ not a declared channel
          edge(a, s, t, [x < n]).               @ x<n                @ must compare
          edge(a, s, s, [set(n, n + 1)]).       @ set(n,n+1)         @ outside its range
          invariant(a, s, x < 1).               @ invariant(a,s,x<1) @ must be a list
          variable(m, 0, 1, 5).                 @ variable(m,0,1,5)  @ from Low to High
          parameter(x).                         @ (x)                @ more than once
          """)
  void aMalformedModelIsRefusedWithItsFact(String fact, String named, String cause) {
    Engine engine = model("clock(x). variable(n, 0, 2, 0). automaton(a, s).\n" + fact);
    assertThatThrownBy(() -> engine.query("reachable([])").count())
        .hasMessageContaining(named)
        .hasMessageContaining(cause);
  }
}

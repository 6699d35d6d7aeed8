package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

class EngineTest {
  private static final String NAT = ":- table nat/1.\nnat(0).\nnat(X) :- nat(Y), X #= Y + 1.\n";

  @Test
  void answersGiveTermsNumbersAndBounds() {
    try (Engine engine = Goals.engine("")) {
      Answer answer = engine.query("A = f(X), 3 * N #= 1, X #> N, X #=< 2").next().orElseThrow();
      assertThat(answer.variables()).containsExactly("A", "X", "N");
      assertThat(answer.get("A")).isEqualTo(Struct.of("f", answer.get("X")));
      assertThat(answer.number("N")).contains(Rational.of(1, 3));
      assertThat(answer.number("X")).isEmpty();
      assertThat(answer.bounds("X"))
          .isEqualTo(new Bounds(Rational.of(1, 3), false, Rational.of(2), true));
      assertThat(answer.constraints()).hasSize(2);
    }
  }

  @Test
  void aJavaPredicateIsReadLazily() {
    try (Engine engine = Goals.engine("")) {
      engine.define(
          "odd",
          1,
          arguments ->
              () ->
                  Stream.iterate(1, n -> n + 2).map(n -> List.<Term>of(Rational.of(n))).iterator());
      assertThat(Goals.answers(engine, "X #> 4, odd(X), !")).containsExactly("X = 5");
    }
  }

  @Test
  void anotherThreadCancelsAndTheEngineGoesOn() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    try (Engine engine = Goals.engine(NAT)) {
      engine.define(
          "started",
          0,
          arguments -> {
            started.countDown();
            return List.of(List.of());
          });
      CompletableFuture<Long> endless =
          CompletableFuture.supplyAsync(() -> engine.query("started, nat(X)").count());
      started.await();
      engine.cancel();
      assertThatThrownBy(endless::join).hasCauseInstanceOf(StoppedException.class);
      assertThat(Goals.answers(engine, "X #= 1 + 1")).containsExactly("X = 2");
    }
  }

  @Test
  void aTimeLimitStopsOnlyItsOwnQuery() {
    try (Engine engine = Goals.engine(NAT)) {
      assertThatThrownBy(() -> engine.query("nat(X)").timeLimit(Duration.ofMillis(20)).count())
          .isInstanceOfSatisfying(
              StoppedException.class,
              stop -> assertThat(stop.reason()).isEqualTo(StoppedException.Reason.TIME));
      assertThat(engine.query("true").count()).isOne();
    }
  }

  @Test
  void enginesAreIndependentAndEachRunsOneQuery() {
    try (Engine first = Goals.engine("p(1). p(2).");
        Engine second = Goals.engine("p(a). p(b).")) {
      Query numbers = first.query("p(X)");
      Query letters = second.query("p(X)");
      assertThat(
              Stream.of(numbers, letters, numbers)
                  .map(query -> query.next().orElseThrow().toString()))
          .containsExactly("X = 1", "X = a", "X = 2");
      assertThat(second.query("p(b)").count()).isOne();
      assertThatThrownBy(letters::next).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aWrongSettingListsTheKnownOnes() {
    assertThatThrownBy(() -> Engine.builder().set("answers", "all").build())
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("both, discard, remove, keep");
    assertThatThrownBy(() -> Engine.builder().domains("rationel").build())
        .hasMessageContaining("rational");
  }

  @Test
  void theExampleCompilesAndRuns() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process example =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), "../examples/java/Trips.java")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(example.waitFor()).isZero();
    assertThat(output.lines())
        .containsExactly(
            "city costs at least 13r2",
            "home costs at least 11",
            "Cost = 0",
            "Cost = 11",
            "Cost = 22");
  }
}

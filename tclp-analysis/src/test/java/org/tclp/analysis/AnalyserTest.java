package org.tclp.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Indicator;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

class AnalyserTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static Program sorting() {
    return Engine.builder().read(List.of(Path.of("../examples/sorting.pl")));
  }

  private static Program program(String text) {
    return Engine.builder().read("test.pl", text);
  }

  /** The report on one line. */
  private static String report(Program program, String entry, Property property) {
    Analyser analyser = new Analyser(program, entry);
    return analyser.report(List.of(analyser.analyse(property, PATIENCE))).replaceAll("\\s+", " ");
  }

  private static String groundness(String text, String entry) {
    return report(program(text), entry, Property.GROUNDNESS);
  }

  @Test
  void appendGroundsAndAdds() {
    assertThat(report(sorting(), "append(_, _, _)", Property.GROUNDNESS))
        .isEqualTo("append(A, B, C) groundness call any success ground(C) iff ground(A, B) ");
    assertThat(report(sorting(), "append(_, _, _)", Property.LENGTH))
        .isEqualTo("append(A, B, C) length call any success len(C) = len(A) + len(B) ");
  }

  @Test
  void quicksortAndReverseKeepLength() {
    assertThat(report(sorting(), "qsort(_, _), reverse(_, _)", Property.LENGTH))
        .contains("qsort(A, B) length call any success len(B) = len(A) ")
        .contains("reverse(A, B) length call any success len(B) = len(A) ");
  }

  @Test
  void sizesRelateSuccessorNumbers() {
    Program program = program("twice(0, 0). twice(s(X), s(s(Y))) :- twice(X, Y).");
    assertThat(report(program, "twice(_, _)", Property.SIZE)).endsWith("size(B) = 2 * size(A) ");
  }

  @Test
  void eachModeHasItsOwnPattern() {
    assertThat(groundness("p(X, f(X, _)).", "p(a, _), p(_, f(a, b))"))
        .isEqualTo(
            "p(A, B) groundness call ground(A) success ground(A)"
                + " call ground(B) success ground(A, B) ");
  }

  @Test
  void disjunctionsAreKept() {
    assertThat(groundness("p(a, _). p(_, b). q :- q.", "p(_, _), q"))
        .contains("success ground(A) or ground(B) ")
        .endsWith("q groundness call any success never ");
  }

  @Test
  void aGroundCallMakesTheCallsOfAllItsClauses() {
    assertThat(groundness("p(a). p(_) :- q(_). q(b).", "p(a)"))
        .contains("q(A) groundness call any");
  }

  @Test
  void theNegationOfATableMakesItsCallAndBindsNothing() {
    String text = ":- table q/1. p(X, Y) :- tnot(q(X)), call_delays(q(Y), _), undefined. q(a).";
    assertThat(groundness(text, "p(_, _)"))
        .contains("p(A, B) groundness call any success ground(B) ");
    assertThat(new Analyser(program(text), "p(_, _)").warnings()).isEmpty();
  }

  @Test
  void anUnknownGoalMayBindAndCallAnything() {
    String text = "p(X, Y) :- mystery(X, Y). other(a).";
    assertThat(groundness(text, "p(a, _)"))
        .contains("p(A, B) groundness call any success any ")
        .contains("other(A) groundness call any success ground(A) ");
    assertThat(new Analyser(program(text), "p(a, _)").warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("mystery/2 is not defined"));
  }

  @Test
  void clausesDoNotTellAllOfDynamicOrAggregatedPredicates() {
    assertThat(groundness(":- dynamic p/1. p(a).", "p(_)")).endsWith("success any ");
    assertThat(groundness(":- table p(lattice(j/3)). p(a). p(b). j(_, _, _).", "p(_)"))
        .contains("p(A) groundness call any success any j(A, B, C)");
    assertThat(groundness(":- dynamic p/0. :- read(C), assertz(C). q(a).", "p")).contains("q(A)");
  }

  @Test
  void anImpatientAnalysisSaysNothing() {
    Analysis analysis =
        new Analyser(sorting(), "qsort(_, _)").analyse(Property.SIZE, Duration.ZERO);
    assertThat(analysis.precision()).isEqualTo(Analysis.Precision.NONE);
    assertThat(analysis.patterns().get(Indicator.of("split", 4)))
        .containsExactly(new Pattern(List.of(), Optional.of(List.of())));
  }

  @Test
  void aCancelledAnalysisStops() {
    Analyser analyser = new Analyser(sorting(), "qsort(_, _)");
    analyser.cancel(StoppedException.Reason.CANCELLED);
    assertThatThrownBy(() -> analyser.analyse(Property.SIZE, PATIENCE))
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void badInputIsRefused() {
    assertThatThrownBy(() -> new Analyser(sorting(), "qsort(_)")).hasMessageContaining("qsort/1");
    assertThatThrownBy(() -> new Analyser(program("p( ."), "p"))
        .isInstanceOf(ProgramException.class);
    assertThatThrownBy(() -> new Analyser(program(":- include(more). p."), "p"))
        .hasMessageContaining("cannot load more");
    assertThatThrownBy(() -> new Analyser(program(":- nl, consult(more). p."), "p"))
        .hasMessageContaining("name the file more");
  }

  @Test
  void anyProgramCanUseTheBooleanDomain() {
    try (Engine engine = Engine.builder().domains("boolean").build()) {
      engine.load("test", ":- table or/2. or(X, Y) :- or(Y, X). or(X, Y) :- sat(X + Y).");
      assertThat(engine.query("or(X, Y), sat(~X)").toList().toString()).isEqualTo("[X = 0, Y = 1]");
      assertThatThrownBy(() -> engine.query("sat(X - 1)").count()).hasMessageContaining("formula");
    }
  }
}

package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

class CheckTest {
  private static final String GAPS =
      ":- domain(gaporder). :- table p/1. p(0). p(X) :- X #< Y, p(Y). ";

  private static Check check(String program) {
    return Check.of(Engine.builder().read("t.pl", program));
  }

  private static List<String> findings(Check check) {
    return check.findings().stream()
        .map(finding -> finding.place() + " " + finding.message())
        .toList();
  }

  @Test
  void reportsEveryFaultAtOnce() {
    Check check =
        check(
            """
            edge(a, b.
            edge(b, c).
            path(X, Y) :- path(X, Z), edge(Z, Y).
            path(X, Y) :- findall(Z, edgy(X, Z), Ys), maplist(edge(Y), Ys).
            lonely(X, Once, _Meant) :- X #= foo + 1.
            broken :- .
            """);
    assertThat(findings(check))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("t.pl:1:").contains("syntax error"),
            line -> assertThat(line).startsWith("t.pl:3:1 left recursion in path/2"),
            line ->
                assertThat(line)
                    .isEqualTo("t.pl:4:26 undefined predicate edgy/2; did you mean edge/2?"),
            line -> assertThat(line).startsWith("t.pl:5:11 singleton variable Once"),
            line -> assertThat(line).startsWith("t.pl:5:28 constraint outside the domain rational"),
            line -> assertThat(line).startsWith("t.pl:6:").contains("syntax error"));
    assertThat(check.doubt()).contains("it has errors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "len([], 0). len([_|T], N) :- len(T, M), N is M + 1.",
        "count(N) :- N #> 0, M #= N - 1, count(M).",
        "p(a) :- p(b). p(b).",
        ":- table p/1. p(X) :- q(X). q(X) :- p(X).",
        "square(X, Y) :- Y #= X * X. post(C) :- {C}.",
        "note(X) :- assertz(seen(X)), seen(X).",
        ":- op(700, xfx, likes). a likes b. all(L) :- setof(X, Y^(X likes Y), L).",
        "greeting --> [hello], name. name --> [world]."
      })
  void findsNothingInASoundProgram(String program) {
    assertThat(findings(check(program))).isEmpty();
  }

  @Test
  void namesLoopsThroughPrologsNegation() {
    assertThat(findings(check(":- table p/0. p :- \\+ q. q :- r, p. r :- \\+ s. s.")))
        .singleElement()
        .asString()
        .startsWith("t.pl:1:20 a loop through \\+ in p/0, q/0 ")
        .contains("tnot/1");
    assertThat(findings(check("holds(no(G)) :- \\+ holds(G). holds(yes)."))).isEmpty();
  }

  @Test
  void looksInsideTheNegationOfTables() {
    assertThat(findings(check("p :- tnot(q), tnot(r), not_exists(s), tnot(undefined). q.")))
        .satisfiesExactly(
            line -> assertThat(line).contains("q/0 is not tabled"),
            line -> assertThat(line).contains("undefined predicate r/0"),
            line -> assertThat(line).contains("undefined predicate s/0"));
  }

  @Test
  void seesLeftRecursionThroughOtherPredicatesAndConstraints() {
    assertThat(findings(check("a :- (b ; true). b :- a."))).hasSize(2);
    assertThat(findings(check("d(X, D) :- D #= E + 1, d(Y, E), e(Y, X). e(a, b)."))).hasSize(1);
  }

  @Test
  void followsLoadedFilesAndRunsNoGoal(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("part.pl"), ":- write(ran). :- initialization(write(ran)). part(X).");
    Path main =
        Files.writeString(folder.resolve("main.pl"), ":- ensure_loaded(part). main :- part(1).");
    StringBuilder output = new StringBuilder();
    Program program = Engine.builder().output(output).read(List.of(main));
    assertThat(findings(Check.of(program)))
        .singleElement()
        .asString()
        .contains("singleton variable X");
    assertThat(program.directives()).hasSize(2);
    assertThat(output).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GAPS,
        ":- table w/1. w(X) :- m(X, Y), tnot(w(Y)). m(a, a).",
        ":- table p/2. p(X, Y) :- p(X, Z), e(Z, Y), \\+ e(Y, Y). e(a, f(b)). ?- p(a, _)."
      })
  void isSureOfTabledDatalog(String program) {
    assertThat(check(program).doubt()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p(X) :- e(X, Y), p(Y). e(a, a). | recursion of p/1 is not tabled",
        ":- table p/1. p(s(X)) :- p(X). | not Datalog",
        ":- table p/1. p(X) :- Y = s(X), p(Y). | not Datalog",
        ":- table p/1. p(X) :- p(Y), X is Y + 1. | calls is/2",
        "p(G) :- G. | not known",
        "p. :- repeat, fail. | calls repeat/0",
        ":- table p/1. p(X) :- X #< Y, p(Y). | not in a constraint-compact domain",
        ":- domain(difference). :- table p/1. p(X) :- X #= Y + 1, p(Y). | not in a constraint-compact domain",
        ":- domain(gaporder). :- table p/1 as variant. p(X) :- X #< Y, p(Y). | entailment",
        GAPS + "p(X) :- var(X). | entailment",
        GAPS + "p(X) :- X #> Y, tnot(p(Y)). | the negation at",
        ":- table p(max). p(1). | combines"
      })
  void doubtsAllElse(String program, String doubt) {
    assertThat(check(program).doubt()).get().asString().contains(doubt);
  }

  @Test
  void doubtsAWeakerStrategy() {
    assertThat(Check.of(Engine.builder().set("answers", "keep").read("t.pl", GAPS)).doubt())
        .isPresent();
  }
}

package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Engine engine =
      Engine.builder().warnings(warning -> warnings.add(warning.toString())).build();

  @AfterEach
  void close() {
    engine.close();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> answers(String goal) {
    return engine.query(goal).stream().map(Answer::toString).toList();
  }

  /** Two modules with the same text, which tell themselves apart only by who/1. */
  private void loadTwins(String body) throws IOException {
    for (String name : List.of("a", "b")) {
      file(
          name + ".pl",
          ":- module(%1$s, [%1$s/1]).%n%1$s(X) :- go(X).%n%2$s%nwho(%1$s).%n"
              .formatted(name, body));
    }
    engine.load(file("main.pl", ":- use_module(a), use_module(b). who(user)."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "go(X) :- who(X).",
        "go(X) :- G = who(X), G.",
        "go(X) :- G = who, call(G, X).",
        "go(X) :- maplist(who, [X]).",
        "go(X) :- maplist(maplist(who), [[X]]).",
        "go(X) :- maplist([Y]>>(who(Y), true), [X]).",
        "go(X) :- setof(Y, Z^(who(Y), who(Z)), [X]).",
        "go(X) :- G = (who(Y), !), findall(Y, G, [X]).",
        "go(X) :- aggregate_all(bag(Y), who(Y), [X]).",
        "go(X) :- catch(\\+ \\+ who(_), _, fail), ( who(X) -> true ; X = none ).",
        "go(X) :- phrase((word, []), [X]). word --> [W], { who(W) }.",
        "go(X) :- clause(who(X), true), current_predicate(who/1), predicate_property(who(_), number_of_clauses(1)).",
        ":- dynamic seen/1. go(X) :- who(W), assertz(seen(W)), findall(S, seen(S), [X]), retract(seen(W)), \\+ seen(_).",
        ":- dynamic rule/1. go(X) :- retractall(rule(_)), assertz((rule(Y) :- who(Y))), rule(X).",
        ":- dynamic seen/1. :- initialization((who(W), assertz(seen(W)))). go(X) :- findall(S, seen(S), [X]).",
        ":- table t/1. t(X) :- t(X) ; who(X). go(X) :- member(X, [a, b, user]), tnot(other(X)). :- table other/1. other(X) :- \\+ t(X).",
        ":- table t(lattice(join/3)). t(1). t(2). join(_, _, W) :- who(W). go(X) :- t(X).",
        "go(X) :- append(X, _, _). append(X, _, _) :- who(X)."
      })
  void eachWayToCallFindsTheModulesOwnPredicate(String body) throws IOException {
    loadTwins(body);
    assertThat(answers("a(A), b(B), who(U), a:go(C), _M = b, _M:go(D), append([1], [], L)"))
        .containsExactly("A = a, B = b, U = user, C = a, D = b, L = [1]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aNameThatSeveralModulesHaveIsAnErrorThatNamesThem() throws IOException {
    loadTwins("go(X) :- who(X).");
    assertThatThrownBy(() -> answers("go(X)"))
        .hasMessageContaining("go/1")
        .hasMessageContaining("a and b");
  }

  @Test
  void aClosureRunsWhereItWasWritten() throws IOException {
    file(
        "lib.pl",
        """
        :- module(lib, [twice/2, home/2]).
        :- meta_predicate twice(1, ?), home(:, -).
        twice(G, X) :- helper(G, X).
        helper(G, X) :- call(G, X), call(G, X).
        home(M:_, M).
        who(lib).
        """);
    file(
        "client.pl",
        ":- module(client, [ask/2]). :- use_module(lib). ask(X, M) :- twice(who, X), home(x, M). who(client).");
    engine.load(file("main.pl", ":- use_module(client), use_module(lib). who(user)."));
    assertThat(answers("ask(X, M), twice(who, Y), home(x, N)"))
        .containsExactly("X = client, M = client, Y = user, N = user");
  }

  @Test
  void importsCanBeChosenRenamedAndPassedOn() throws IOException {
    file("one.pl", ":- module(one, [p/1, q/1]). :- dynamic q/1. p(1). q(1).");
    file("two.pl", ":- module(two, [p/1, q/1]). p(2). q(2).");
    file(
        "both.pl",
        ":- module(both, []). :- reexport(one, [p/1 as first, q/1 as store]). :- reexport(two, except([q/1])).");
    engine.load(
        file("main.pl", ":- use_module(both). :- use_module(library(lists), [append/3 as glue])."));
    assertThat(
            answers(
                "first(A), p(B), assertz(store(3)), findall(_X, one:q(_X), L), glue([a], [], G)"))
        .containsExactly("A = 1, B = 2, L = [1, 3], G = [a]");
    assertThat(warnings).isEmpty();
    engine.load(
        "more",
        ":- use_module('" + folder.resolve("one").toString().replace("\\", "/") + "', [p/1]).");
    assertThat(warnings).singleElement().asString().contains("p/1 is imported from another module");
  }

  @Test
  void aProgramWithoutClashesHasOneNamespace() throws IOException {
    file(
        "lib.pl",
        """
        :- module(lib, []).
        :- op(700, xfx, beats).
        :- dynamic edge/2.
        :- multifile hook/1.
        :- table path/2.
        hook(lib).
        path(X, Y) :- edge(X, Y), wanted(Y).
        """);
    engine.load(
        file(
            "main.pl",
            ":- use_module(lib). edge(a, b). wanted(b). hook(main). rock beats scissors."));
    assertThat(answers("path(a, Y), findall(_H, hook(_H), Hs), W beats _"))
        .containsExactly("Y = b, Hs = [lib, main], W = rock");
    assertThat(engine.tables())
        .singleElement()
        .extracting(table -> table.predicate().toString())
        .isEqualTo("path/2");
  }

  @Test
  void anOperatorBelongsToItsModule() throws IOException {
    file(
        "lib.pl",
        ":- module(lib, [sum/1, op(200, xfy, on)]). :- op(100, xfy, +). :- op(700, xfx, hidden). sum(1 * 2 + 3).");
    engine.load(file("main.pl", ":- use_module(lib)."));
    assertThat(answers("sum(S), T = (1 * 2 + 3), U = on(a, b), \\+ current_op(_, _, hidden)"))
        .containsExactly("S = 1*(2+3), T = 1*2+3, U = a on b");
  }

  @Test
  void aModuleThatAsksForTheLibraryGetsIt() throws IOException {
    file(
        "lib.pl",
        ":- module(lib, [final/1]). :- use_module(library(lists)). final(X) :- last([1, 2], X).");
    engine.load(file("main.pl", ":- use_module(lib). last(_, mine)."));
    assertThat(answers("final(X), last([], Y)")).containsExactly("X = 2, Y = mine");
  }

  @Test
  void assertingIntoModulesKeepsThemApart() {
    assertThat(answers("assertz(x:f(1)), assertz(y:f(2)), findall(_N, x:f(_N), L)"))
        .containsExactly("L = [1]");
  }

  @Test
  void xsbFilesImportBeforeTheyExport() throws IOException {
    file(
        "sets.P",
        ":- import ord_setproduct/3 from ordsets. :- export pairs/1. pairs(L) :- own(S), ord_setproduct(S, S, L). own([a, b]).");
    engine.load(
        file(
            "main.P",
            ":- import pairs/1 from sets. :- import numbervars/1 from num_vars. own(main)."));
    assertThat(answers("pairs(L), own(X), variant(f(_, _), f(_, _))"))
        .containsExactly("L = [a-a, a-b, b-a, b-b], X = main");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aModuleCanBeLoadedAgain() throws IOException {
    loadTwins("go(X) :- who(X).");
    engine.load(file("a.pl", ":- module(a, [a/1]). a(X) :- go(X). go(again)."));
    assertThat(answers("a(A), b(B), who(U)")).containsExactly("A = again, B = b, U = user");
  }
}

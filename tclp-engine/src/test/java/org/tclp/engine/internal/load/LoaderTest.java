package org.tclp.engine.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.ProgramException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

class LoaderTest {
  private final StringBuilder output = new StringBuilder();
  private final List<String> warnings = new ArrayList<>();
  private final Engine engine =
      Engine.builder().output(output).warnings(warning -> warnings.add(warning.message())).build();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private String solve(String goal) {
    return engine.query(goal).stream().map(Answer::toString).collect(Collectors.joining(" ; "));
  }

  @Test
  void loadsAFileForCiao() {
    engine.load(
        "ciao",
        """
        :- module(_, _, [tabling, t_clpq]).
        :- use_module(library(lists), [length/2]).
        :- use_module(engine(io_basic)).
        :- data seen/1.
        half(X, Y) :- X .=. 2 * Y.
        word("ab").
        """);
    assertThat(solve("half(3, Y), word(W), \\+ seen(_)")).isEqualTo("Y = 3r2, W = [97, 98]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void loadsAFileForXsb() throws IOException {
    file("roads.P", ":- export from/2.\nfrom(a, b).\nfrom(b, a).\n");
    engine.load(
        file(
            "main.P",
            """
        :- import member/2, append/3 from basics.
        :- import from/2 from roads.
        :- export path/2.
        :- auto_table.
        :- index path/2-1.
        :- compiler_options([xpp_on]).
        path(X, Y) :- path(X, Z), from(Z, Y).
        path(X, Y) :- from(X, Y).
        """));
    assertThat(solve("setof(_Y, path(a, _Y), Ys)")).isEqualTo("Ys = [a, b]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void loadsFilesForSwiOnceEach() throws IOException {
    file(
        "lib/likes.pl",
        """
        :- module(likes, [likes/2, op(700, xfx, likes)]).
        :- use_module('../main').
        :- meta_predicate twice(0).
        ann likes bob.
        """);
    file("part.pl", "n(2).\n");
    engine.load(
        file(
            "main.pl",
            """
        #!/usr/bin/env swipl
        :- initialization((forall(n(X), write(X)), halt, write(never))).
        :- use_module(lib/likes), ensure_loaded('lib/likes.pl').
        :- dynamic a/1, [b/2] as incremental.
        :- discontiguous n/1.
        n(1).
        :- include(part).
        :- if(current_prolog_flag(dialect, swi)).
        n(Dict.key).
        :- elif(true).
        n(3).
        :- else.
        n(4).
        :- endif.
        end_of_file.
        n(5).
        """));
    assertThat(output).hasToString("123");
    assertThat(solve("X likes bob, \\+ b(_, _)")).isEqualTo("X = ann");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aReloadReplacesClausesQueriesAndTables() throws IOException {
    engine.load(file("a.pl", ":- table p/1.\np(X) :- q(X).\n"));
    engine.load(file("b.pl", "q(1).\ngone.\n?- gone.\n"));
    assertThat(solve("p(X)")).isEqualTo("X = 1");
    engine.load(file("b.pl", "q(2).\n"));
    assertThat(solve("p(X)")).isEqualTo("X = 2");
    assertThat(engine.queries()).isEmpty();
    assertThatThrownBy(() -> solve("gone")).hasMessageContaining("unknown predicate");
  }

  @Test
  void tablesFollowTheClausesThatTheyRead() {
    engine.load(
        "program",
        ":- table p/1, c/1.\n:- dynamic q/1.\np(X) :- q(X).\nc(X) :- clause(q(X), true).\nq(1).");
    assertThat(solve("p(X), c(Y)")).isEqualTo("X = 1, Y = 1");
    solve("retractall(q(_)), assertz(q(2))");
    assertThat(solve("p(X), c(Y)")).isEqualTo("X = 2, Y = 2");
  }

  @Test
  void ownDefinitionsBeatTheLibraryWithoutChangingIt() {
    engine.load("program", "member(mine, _).\nlength(_, long).");
    assertThat(solve("member(X, []), length([], N), memberchk(Y, [a])"))
        .isEqualTo("X = mine, N = long, Y = a");
  }

  @Test
  void theHelpersOfTheLibraryStayHidden() {
    solve("empty_assoc(_)");
    assertThatThrownBy(() -> solve("height(t, _)")).hasMessageContaining("unknown predicate");
    assertThatThrownBy(() -> solve("ord_unoin([], [], _)")).hasMessageContaining("ord_union/3");
  }

  @Test
  void filesThatDefineOnePredicateAreToldOf() {
    engine.load("a", ":- multifile m/1.\nm(1).\np(1).");
    engine.load("b", "m(2).\np(2).\np(3).");
    engine.load("c", ":- module(c, []).\nappend(_, _, _).");
    assertThat(solve("findall(_X, (m(_X) ; p(_X)), L)")).isEqualTo("L = [1, 2, 1, 2, 3]");
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains("p/1", "multifile");
  }

  @Test
  void listsEverySyntaxError() {
    ProgramException error =
        catchThrowableOfType(
            ProgramException.class,
            () -> engine.load("program", "a b.\n:- op(700, xfx, is_a).\nx is_a y.\nc(.\n"));
    assertThat(error.place().line()).isOne();
    assertThat(error.getSuppressed())
        .extracting(later -> ((ProgramException) later).place().line())
        .containsExactly(4);
  }

  @Test
  void writesAndReadsFiles() {
    String name = "\"" + folder.resolve("data").toString().replace('\\', '/') + "\"";
    solve("open(" + name + ", write, _S), portray_clause(_S, f('A')), close(_S)");
    solve("open(" + name + ", append, _, [alias(log)]), format(log, \"f(~d).~n\", [2])");
    assertThat(solve("see(" + name + "), read(X), seen")).isEqualTo("X = f('A')");
    assertThat(solve("consult(" + name + "), f(X)")).isEqualTo("X = 'A' ; X = 2");
  }

  @Test
  void readsAWholeFile() throws IOException {
    Path data = file("data.txt", "a\nb\n");
    assertThat(solve("read_file_to_string('" + data + "', S, [])")).isEqualTo("S = \"a\\nb\\n\"");
  }

  @Test
  void leavesOutUnitTests() {
    engine.load(
        "program",
        """
        p(1).
        :- begin_tests(p).
        :- if(true). p(2). :- endif.
        test(one) :- p(1).
        :- end_tests(p).
        p(3).
        """);
    assertThat(solve("p(X), \\+ current_predicate(test/1)")).isEqualTo("X = 1 ; X = 3");
    assertThat(warnings).singleElement().asString().contains("end_tests");
  }

  @Test
  void aProgramMayDefineItsOwnUnitTests() {
    engine.load(
        "program", "begin_tests(_). end_tests(_). :- begin_tests(p). p(1). :- end_tests(p).");
    assertThat(solve("p(X)")).isEqualTo("X = 1");
  }

  @Test
  void aFileThatIncludesItselfIsRefused() throws IOException {
    Path loop = file("loop.pl", ":- include(loop).");
    assertThatThrownBy(() -> engine.load(loop)).hasMessageContaining("includes itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      :- use_module(library(clpfd)). | clpfd is not supported
      :- use_package(fsyntax). | fsyntax
      :- set_prolog_flag(unknown, fail). | unknown
      portray(a). | portray/1
      :- run_tests. | no test is run
      :- fail. | failed
      """)
  void warnsOfWhatHasNoEffect(String program, String named) {
    engine.load("program", program);
    assertThat(warnings).singleElement().asString().contains(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p :- thread_join(a, b). :- p. | thread_join/2 is not supported
      p(a) => true. :- initialization(p(_)). | no rule of p/1 matches
      :- consult(absent). | no such file
      :- dynamic p. | a name and an arity
      :- table p. | a name and an arity
      :- table p/q. | integer
      a, b. | a comma in place of a full stop
      :- endif. | if(Goal)
      :- if(true). | endif
      :- X. | unbound
      3. | callable
      :- halt(2). | status 2
      """)
  void namesAndPlacesWhatItRefuses(String program, String named) {
    ProgramException error =
        catchThrowableOfType(ProgramException.class, () -> engine.load("program", program));
    assertThat(error).hasMessageContaining(named);
    assertThat(error.place().line()).isOne();
  }

  @Test
  void loadedFactsAreClausesLikeAnyOther() {
    engine.load("facts", ":- dynamic n/1.\nn(1). n(2). n(3). n(4). n(5). n(6). n(7). n(8).");
    assertThat(solve("findall(_X, (n(_X), retractall(n(_))), Xs), \\+ n(_)"))
        .isEqualTo("Xs = [1, 2, 3, 4, 5, 6, 7, 8]");
    engine.load("mixed", "m(1). m(2). m(X) :- X = 3. m(4).");
    assertThat(solve("findall(_X, m(_X), Xs)")).isEqualTo("Xs = [1, 2, 3, 4]");
  }
}

package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ProgramException;

/** A random constraint program has the same solutions, or the same error, however it is written. */
class WaysTest {
  private static final int PROGRAMS = Integer.getInteger("tclp.trials", 30);
  private static final String SAMPLES = "sample(X) :- member(X, [-1, 0, 1, 2, 3, 5, a, f(1)]).\n";

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  /** A goal as it is usually written, and through {@code call/N}. */
  private record Goal(String plain, String called) {
    static Goal binary(String name, String left, String right) {
      return new Goal(
          "%s %s %s".formatted(left, name, right),
          "call((%s), %s, %s)".formatted(name, left, right));
    }

    static Goal whole(String text) {
      return new Goal(text, "call((" + text + "))");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rational", "difference", "z3-int"})
  void allWaysAgree(String domain) {
    Set<String> kinds = new TreeSet<>();
    for (int i = 0; i < PROGRAMS; i++) {
      List<Goal> goals = Stream.generate(this::goal).limit(1L + random.nextInt(4)).toList();
      List<String> ways = ways(goals);
      String expected = outcome(domain, ways.get(0));
      for (String way : ways.subList(1, ways.size())) {
        assertThat(outcome(domain, way)).as(way).isEqualTo(expected);
      }
      kinds.add(expected.startsWith("error") ? "error" : expected.equals("[]") ? "none" : "some");
    }
    assertThat(kinds).containsExactly("error", "none", "some");
  }

  private static List<String> ways(List<Goal> goals) {
    String body = goals.stream().map(Goal::plain).collect(Collectors.joining(", "));
    return List.of(
        "p(X, Y) :- %s.".formatted(body),
        "p(X, Y) :- %s."
            .formatted(goals.stream().map(Goal::called).collect(Collectors.joining(", "))),
        "body(X, Y, (%s)). p(X, Y) :- body(X, Y, Goal), call(Goal).".formatted(body),
        ":- assertz((p(X, Y) :- %s)).".formatted(body),
        ":- dynamic f/2. p(A, B) :- forall((%s), assertz(f(X, Y))), retract(f(A, B))."
            .formatted(body),
        "p(X, Y) :- catch((%s), never, fail).".formatted(body),
        ":- table p/2. p(X, Y) :- %s.".formatted(body));
  }

  private static String outcome(String domain, String program) {
    try {
      return new Setup("domain=" + domain).points(SAMPLES + program, "p(X, Y)").toString();
    } catch (AssertionError failure) {
      assertThat(failure).hasCauseInstanceOf(ProgramException.class);
      return "error: " + Objects.requireNonNull(failure.getCause()).getMessage();
    }
  }

  private Goal goal() {
    return switch (random.nextInt(8)) {
      case 0 -> Goal.whole("member(%s, [%s, 1, 3])".formatted(variable(), pick("a", "f(1)", "0")));
      case 1 -> Goal.binary("=", variable(), pick("a", "f(1)", "2"));
      case 2 -> Goal.whole("{%s %s %s}".formatted(operand(), pick("=", "<", ">="), operand()));
      case 3 -> Goal.whole("(%s ; %s)".formatted(relation().plain, relation().plain));
      case 4 -> Goal.whole("\\+ " + relation().plain);
      default -> relation();
    };
  }

  private Goal relation() {
    return Goal.binary(pick("#=", "#<", "#=<", "#>=", "#\\=", ".>."), operand(), operand());
  }

  private String operand() {
    return switch (random.nextInt(20)) {
      case 0 -> pick("a", "f(1)", "cost(X)", "X + a", "\"text\"", "sin(X)", "1 / 0");
      case 1, 2, 3 -> variable() + " + " + pick("1", "2", "X");
      case 4, 5, 6, 7, 8, 9 -> pick("0", "1", "2", "3");
      default -> variable();
    };
  }

  private String variable() {
    return pick("X", "Y");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

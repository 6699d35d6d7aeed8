package org.tclp.engine.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.Engine;
import org.tclp.engine.internal.load.Library;

/**
 * Runs tables in which each goal is followed by a line with its outcome. SWI-Prolog 9 gives the
 * same outcomes, but for those in {@code differences.txt}.
 */
class BuiltinsTest {
  @TestFactory
  List<DynamicTest> goalsHaveTheirOutcomes() throws IOException {
    Engine engine = Engine.builder().build();
    engine.load("outcome.pl", resource("outcome.pl"));
    List<DynamicTest> tests = new ArrayList<>();
    for (String table :
        List.of(
            "arithmetic",
            "terms",
            "texts",
            "output",
            "control",
            "library",
            "constraints",
            "differences")) {
      List<String> lines = resource(table + ".txt").lines().toList();
      for (int i = 0; i < lines.size(); i += 2) {
        String goal = lines.get(i);
        String expected = lines.get(i + 1).strip();
        tests.add(
            dynamicTest(
                goal, () -> assertThat(outcome(engine, goal)).as(goal).isEqualTo(expected)));
      }
    }
    return tests;
  }

  @Test
  void theLibraryDefinesAllThatItsIndexLists() {
    for (Indicator export : Library.exports()) {
      try (Engine engine = Engine.builder().build()) {
        Term head = export.apply(Slot.first(export.arity()));
        assertThat(
                engine
                    .query(Struct.of("predicate_property", head, Atom.of("built_in")), Map.of())
                    .count())
            .as("%s", export)
            .isOne();
      }
    }
  }

  @Test
  void longListsNeedNoStack() {
    try (Engine engine = Engine.builder().build()) {
      String goal =
          "numlist(1, 100000, _L), maplist(succ, _L, _M), reverse(_M, _R), msort(_R, _S), _S == _M,"
              + " foldl([_X, _A, _A + _X]>>true, _S, 0, _Sum), copy_term(_Sum, _Copy), _Copy =@="
              + " _Sum, N is _Copy";
      assertThat(engine.query(goal).toList()).singleElement().hasToString("N = 5000150000");
    }
  }

  @Test
  void branchAndBoundAgreesWithEnumeration() {
    Random random = new Random(3);
    try (Engine engine = Engine.builder().build()) {
      for (int run = 0; run < 150; run++) {
        StringBuilder region =
            new StringBuilder("{_X >= -4, _X =< 4, _Y > -4, _Y < 4, _Z >= 0, _Z < 3}");
        for (int i = 0; i < 3; i++) {
          String relation = List.of("<", "=<", ">=", "=\\=").get(random.nextInt(4));
          region
              .append(", {")
              .append(sum(random))
              .append(' ')
              .append(relation)
              .append(' ')
              .append(random.nextInt(9) - 4)
              .append('}');
        }
        String cost = sum(random);
        String enumerated =
            "aggregate_all(min(_I), (between(-4, 4, _X), between(-4, 4, _Y), inf("
                + cost
                + ", _I)), Least)";
        assertThat(
                engine
                    .query(region + ", bb_inf([_X, _Y], " + cost + ", Least)")
                    .toList()
                    .toString())
            .as("%s over %s", cost, region)
            .isEqualTo(engine.query(region + ", " + enumerated).toList().toString());
      }
    }
  }

  private static String sum(Random random) {
    return (random.nextInt(11) - 5)
        + " * _X + "
        + (random.nextInt(11) - 5)
        + " * _Y + "
        + (random.nextInt(3) - 1)
        + " * _Z";
  }

  private static String outcome(Engine engine, String goal) {
    Var line = new Var();
    try {
      return engine
          .query(Struct.of("outcome", Atom.of(goal), line), Map.of("Line", line))
          .toList()
          .get(0)
          .get("Line")
          .toString();
    } catch (ProgramException limit) {
      return "uncaught " + ((Struct) limit.ball()).arg(0);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream input = BuiltinsTest.class.getResourceAsStream(name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

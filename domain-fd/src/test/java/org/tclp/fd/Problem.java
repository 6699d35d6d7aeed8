package org.tclp.fd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tclp.api.term.Terms;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/**
 * A goal on the variables {@code V0}, {@code V1} and so on, with the values that each may take and
 * the truth of the goal at a point.
 */
record Problem(String goal, List<List<BigInteger>> values, Predicate<List<BigInteger>> holds) {
  static final long SEED = Long.getLong("tclp.seed", 1);

  static Engine engine() {
    return Engine.builder()
        .domains("fd")
        .warnings(
            warning -> {
              throw new AssertionError(warning.message());
            })
        .build();
  }

  static List<String> answers(Engine engine, String goal) {
    return engine.query(goal).timeLimit(Duration.ofMinutes(1)).toList().stream()
        .map(Answer::toString)
        .toList();
  }

  /** Some of the numbers from a start on, of which there are that many. */
  static List<BigInteger> someValues(Random random, BigInteger start, int width) {
    int sure = random.nextInt(width);
    return IntStream.range(0, width)
        .filter(i -> i == sure || random.nextInt(5) > 0)
        .mapToObj(i -> start.add(BigInteger.valueOf(i)))
        .toList();
  }

  /** All solutions by brute force, in ascending order. */
  List<List<BigInteger>> solutions() {
    List<List<BigInteger>> points = List.of(List.of());
    for (List<BigInteger> column : values) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      column.stream()
                          .map(value -> Stream.concat(point.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return points.stream().filter(holds).toList();
  }

  /** Requires the solutions of brute force, however the goal is posted, labelled or projected. */
  void check(Engine engine, Random random) {
    List<List<BigInteger>> solutions = solutions();
    List<String> names = IntStream.range(0, values.size()).mapToObj(i -> "V" + i).toList();
    String ranges =
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    "V"
                        + i
                        + " in "
                        + values.get(i).stream()
                            .map(value -> "(" + value + ")")
                            .collect(Collectors.joining("\\/")))
            .collect(Collectors.joining(", "));
    String posted = ranges + ", " + goal;
    require(engine, posted, names, solutions);
    require(engine, goal + ", " + ranges, names, solutions);
    require(engine, ranges + ", label(" + names + "), " + goal, names, solutions);
    require(
        engine,
        posted + ", V0 = V1",
        names,
        solutions.stream().filter(point -> point.get(0).equals(point.get(1))).toList());

    List<String> shown = names.subList(0, 1 + random.nextInt(names.size()));
    List<List<BigInteger>> projected =
        solutions.stream().map(point -> point.subList(0, shown.size())).distinct().toList();
    engine.abolishTables();
    String head = "p" + random.nextInt(Integer.MAX_VALUE) + "(" + shown + ")";
    engine.load(
        "table.pl",
        ":- table %s/1.\n%s :- %s.".formatted(head.substring(0, head.indexOf('(')), head, posted));
    require(engine, head, shown, projected);
    List<String> printed = answers(engine, head);
    assertThat(printed).as(posted).hasSize(solutions.isEmpty() ? 0 : 1);
    printed.forEach(answer -> require(engine, answer, shown, projected));
  }

  private static void require(
      Engine engine, String goal, List<String> names, List<List<BigInteger>> expected) {
    List<String> found = new ArrayList<>();
    for (Answer answer :
        engine
            .query("Vs = " + names + ", " + goal + ", label(Vs)")
            .timeLimit(Duration.ofMinutes(1))) {
      found.add(Terms.elements(answer.get("Vs")).toString());
    }
    assertThat(found).as(goal).isEqualTo(expected.stream().map(List::toString).toList());
  }
}

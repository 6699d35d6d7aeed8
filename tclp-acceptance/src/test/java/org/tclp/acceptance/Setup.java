package org.tclp.acceptance;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.TclpException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** Runs goals under settings that are written {@code key=value}, with spaces between them. */
record Setup(String words) {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  Engine load(String program) {
    Engine.Builder builder = Engine.builder().warnings(warning -> {});
    for (String word : words.split(" ", -1)) {
      if (!word.isEmpty()) {
        builder.set(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      }
    }
    Engine engine = builder.build();
    engine.load("test.pl", program);
    return engine;
  }

  static List<Answer> solve(Engine engine, String goal) {
    return engine.query(goal).timeLimit(PATIENCE).toList();
  }

  List<String> answers(String program, String goal) {
    try (Engine engine = load(program)) {
      return solve(engine, goal).stream().map(Answer::toString).toList();
    }
  }

  /**
   * The solutions of a goal on X and Y, among the values that {@code sample/1} lists. An undefined
   * one says so.
   */
  Set<String> points(String program, String goal) {
    try (Engine engine = load(program)) {
      Set<String> points = new TreeSet<>();
      for (Answer answer : solve(engine, goal)) {
        for (Answer point : solve(engine, answer + ", sample(X), sample(Y)")) {
          String truth = point.truth() == Answer.Truth.TRUE ? "" : ", undefined";
          points.add("X = " + point.get("X") + ", Y = " + point.get("Y") + truth);
        }
      }
      return points;
    } catch (TclpException e) {
      throw new AssertionError(words + " fails on\n" + program + "?- " + goal + ".", e);
    }
  }
}

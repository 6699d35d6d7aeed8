package org.tclp.engine;

import java.time.Duration;
import java.util.List;

/** Runs a goal on a program, for tests. */
final class Goals {
  private Goals() {}

  static Engine engine(String program) {
    Engine engine = Engine.builder().build();
    engine.load("program.pl", program);
    return engine;
  }

  static List<String> answers(Engine engine, String goal) {
    return engine.query(goal).timeLimit(Duration.ofSeconds(60)).stream()
        .map(Answer::toString)
        .toList();
  }

  /** The answers in order, with {@code " ; "} between them, or {@code false}. */
  static String solve(String program, String goal) {
    try (Engine engine = engine(program)) {
      List<String> answers = answers(engine, goal);
      return answers.isEmpty() ? "false" : String.join(" ; ", answers);
    }
  }
}

package org.tclp.cli.internal.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tclp.api.ProgramException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** Decides whether some printed answers hold all the solutions of others, by reading them back. */
public final class Coverage {
  private static final String UNDEFINED = "undefined";

  private final Engine engine;
  private final String prefix;

  public Coverage(Engine engine, List<String> variables) {
    this.engine = engine;
    // Every answer is then about the same variables, in the same order.
    prefix = "_ = [" + String.join(", ", variables) + "], ";
  }

  /**
   * Whether each solution of the specific answers is one of the general answers, and is true there
   * if it is true here.
   *
   * @throws ProgramException if that cannot be decided
   */
  public boolean covers(Set<String> general, Set<String> specific) {
    Predicate<String> isTrue = line -> !isUndefined(line);
    return includes(goals(general, isTrue), goals(specific, isTrue))
        && includes(goals(general, line -> true), goals(specific, isTrue.negate()));
  }

  private static boolean isUndefined(String line) {
    return line.equals(UNDEFINED) || line.endsWith(", " + UNDEFINED);
  }

  /** The lines that pass a test, each as a goal that says nothing of its truth. */
  private static Set<String> goals(Set<String> lines, Predicate<String> test) {
    return lines.stream()
        .filter(test)
        .map(
            line ->
                isUndefined(line)
                    ? line.substring(0, line.length() - UNDEFINED.length()) + "true"
                    : line)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean includes(Set<String> general, Set<String> specific) {
    List<Answer> candidates = null;
    for (String line : specific) {
      if (general.contains(line)) {
        continue;
      }
      if (candidates == null) {
        candidates = general.stream().flatMap(other -> read(other).stream()).toList();
      }
      for (Answer answer : read(line)) {
        if (!answer.isCoveredBy(candidates)) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Answer> read(String line) {
    return engine.query(prefix + line).toList();
  }
}

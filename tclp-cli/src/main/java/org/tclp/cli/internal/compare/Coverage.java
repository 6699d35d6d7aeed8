package org.tclp.cli.internal.compare;

import java.util.List;
import java.util.Set;
import org.tclp.api.ProgramException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** Decides whether some printed answers hold all the solutions of others, by reading them back. */
public final class Coverage {
  private final Engine engine;
  private final String prefix;

  public Coverage(Engine engine, List<String> variables) {
    this.engine = engine;
    // Every answer is then about the same variables, in the same order.
    prefix = "_ = [" + String.join(", ", variables) + "], ";
  }

  /**
   * Whether each solution of the specific answers is one of the general answers.
   *
   * @throws ProgramException if that cannot be decided
   */
  public boolean covers(Set<String> general, Set<String> specific) {
    List<Answer> candidates = null;
    for (String line : specific) {
      if (general.contains(line)) {
        continue;
      }
      if (candidates == null) {
        candidates = general.stream().flatMap(other -> read(other).stream()).toList();
      }
      for (Answer answer : read(line)) {
        if (candidates.stream().noneMatch(candidate -> candidate.covers(answer))
            && !new Remainder(engine, answer).isEmptyWithout(candidates)) {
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

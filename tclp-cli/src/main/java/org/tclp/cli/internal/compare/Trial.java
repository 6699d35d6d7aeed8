package org.tclp.cli.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What came of a run.
 *
 * @param outcome {@code finished}, or what happened instead
 * @param counts as {@code --stats} names them, and {@code answers}
 * @param answers a file with one answer a line
 * @param report what the run had to say, if it failed
 */
public record Trial(
    Run run,
    String outcome,
    Map<String, Long> counts,
    List<String> caveats,
    Path answers,
    String report) {
  public static final String ERROR = "error";
  public static final String OUT_OF_TIME = "out of time";
  static final String FINISHED = "finished";
  static final String LIMIT = "limit";
  static final String REFUSED = "refused";

  boolean finished() {
    return outcome.equals(FINISHED);
  }

  /** Whether it gave all the answers that were asked for. */
  public boolean succeeded() {
    return finished() || outcome.equals(LIMIT);
  }

  boolean refused() {
    return outcome.equals(REFUSED);
  }

  boolean failed() {
    return refused() || outcome.equals(ERROR);
  }

  /** Whether its answers are the program's, by Table 2 of the paper. */
  public boolean isExact() {
    return finished() && caveats.isEmpty();
  }

  public long answerCount() {
    return counts.getOrDefault("answers", 0L);
  }
}

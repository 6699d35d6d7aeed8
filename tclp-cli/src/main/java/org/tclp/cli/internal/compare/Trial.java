package org.tclp.cli.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One run of the query.
 *
 * @param outcome {@code finished}, or what happened instead
 * @param counts as {@code --stats} names them, and {@code answers}
 * @param answers a file with one answer a line
 * @param report what the run had to say, if it failed
 */
record Trial(
    Map<String, String> settings,
    String outcome,
    Map<String, Long> counts,
    List<String> caveats,
    Path answers,
    String report) {
  static final String FINISHED = "finished";
  static final String REFUSED = "refused";
  static final String ERROR = "error";

  boolean finished() {
    return outcome.equals(FINISHED);
  }

  boolean refused() {
    return outcome.equals(REFUSED);
  }

  boolean failed() {
    return refused() || outcome.equals(ERROR);
  }

  /** Whether its answers are the program's, by Table 2 of the paper. */
  boolean isExact() {
    return finished() && caveats.isEmpty();
  }

  /** The settings that choose its domain; none if the program does. */
  Map<String, String> domain() {
    String names = settings.get(Grid.DOMAIN);
    return names == null ? Map.of() : Map.of(Grid.DOMAIN, names);
  }
}

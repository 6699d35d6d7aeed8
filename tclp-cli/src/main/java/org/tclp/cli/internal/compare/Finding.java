package org.tclp.cli.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trial, and how it stands to the others.
 *
 * @param verdict against the precise answers of its domain; empty if it was not judged
 * @param dissent how its domain stands to the first; empty if they agree
 */
public record Finding(Trial trial, String verdict, String dissent) {
  public static final String VERSUS = "versus precise";

  /** Each column's heading, and the count that it shows. */
  private static final List<Map.Entry<String, String>> COUNTS =
      List.of(
          Map.entry("ms", "query milliseconds"),
          Map.entry("answers", "answers"),
          Map.entry("generators", "generators"),
          Map.entry("consumers", "consumers"),
          Map.entry("saved", "answers saved"),
          Map.entry("discarded", "answers discarded"),
          Map.entry("removed", "answers removed"),
          Map.entry("checks", "entailment checks"));

  /** Its outcome, its counts and its verdict, by their headings. */
  public Map<String, @Nullable Object> cells() {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("outcome", trial.outcome());
    for (Map.Entry<String, String> column : COUNTS) {
      cells.put(column.getKey(), trial.failed() ? null : trial.counts().get(column.getValue()));
    }
    if (!trial.failed() && trial.counts().containsKey("undefined")) {
      cells.put("undefined", trial.counts().get("undefined"));
    }
    String doubt = doubt();
    cells.put(VERSUS, verdict.isEmpty() ? null : doubt.isEmpty() ? verdict : doubt);
    return cells;
  }

  /** Why its answers cannot be taken for those of the other runs; empty if they can. */
  public String doubt() {
    String own = verdict.equals(Verdict.EQUAL.label()) ? "" : verdict;
    return own + (own.isEmpty() || dissent.isEmpty() ? "" : "; ") + dissent;
  }
}

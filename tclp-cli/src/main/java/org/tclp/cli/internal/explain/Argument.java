package org.tclp.cli.internal.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An answer or a lemma and its proof, in words.
 *
 * @param lemma its number, or null for an answer to the query
 * @param exact false if a table changed what the steps prove
 * @param removed whether a later answer took its place in its table
 */
record Argument(
    @Nullable Integer lemma, String claim, boolean exact, boolean removed, List<Step> steps) {
  /**
   * A goal that was solved.
   *
   * @param by one of clause, fact, lemma, constraint and built-in
   * @param place of the clause or fact, if it was read from a text
   */
  record Step(int depth, String goal, String by, @Nullable String place, @Nullable Integer lemma) {}
}

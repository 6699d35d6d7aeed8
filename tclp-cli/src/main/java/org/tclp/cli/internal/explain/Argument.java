package org.tclp.cli.internal.explain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An answer or a lemma and its proof, in words.
 *
 * @param lemma its number, or null for an answer to the query
 * @param exact false if a table changed what the steps prove
 * @param removed whether a later answer took its place in its table
 * @param truth {@code undefined}, or null if it is true
 * @param loop for an undefined answer: lemmas, each undefined because of the next, and the last
 *     because of the first
 */
record Argument(
    @Nullable Integer lemma,
    String claim,
    boolean exact,
    boolean removed,
    @Nullable String truth,
    List<Step> steps,
    @Nullable List<Integer> loop) {
  /**
   * A goal that was solved.
   *
   * @param by one of clause, fact, lemma, negation, constraint and built-in
   * @param place of the clause or fact, if it was read from a text
   * @param table the call of a table that is negated
   * @param undefined the lemmas that leave it undefined, if any do
   */
  record Step(
      int depth,
      String goal,
      String by,
      @Nullable String place,
      @Nullable Integer lemma,
      @Nullable String table,
      @Nullable List<Integer> undefined) {}

  /** The first lemma that leaves it undefined. */
  Optional<Integer> firstDoubt() {
    return steps.stream()
        .map(Step::undefined)
        .filter(Objects::nonNull)
        .map(lemmas -> lemmas.get(0))
        .findFirst();
  }

  Argument withLoop(List<Integer> lemmas) {
    return new Argument(lemma, claim, exact, removed, truth, steps, lemmas);
  }
}

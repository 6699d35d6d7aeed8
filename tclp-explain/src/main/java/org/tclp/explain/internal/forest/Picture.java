package org.tclp.explain.internal.forest;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A forest as text. Its JSON form is what the page draws.
 *
 * @param notes what is missing from it, and why
 * @param totals of the whole run, whatever was left out
 * @param nodes in the order of their coming, numbered from 1
 */
public record Picture(
    String title,
    List<String> notes,
    Map<String, Long> totals,
    List<Generator> tables,
    List<Link> links,
    List<Node> nodes) {

  /**
   * A table.
   *
   * @param saved how many answers it ever saved
   * @param remaining how many it holds at the end
   * @param answers the first of those
   */
  record Generator(
      int id, String call, boolean complete, int saved, int remaining, List<String> answers) {}

  /**
   * The calls in one tree that were served by a table.
   *
   * @param from 0 for the query
   * @param created whether one of them made the table
   * @param negated true if one of them is a negation, and else absent
   */
  record Link(int from, int to, long calls, boolean created, @Nullable Boolean negated) {}

  /**
   * A node.
   *
   * @param parent null for a root
   * @param kind one of root, state, generator, consumer, saved, removed, discarded, solution, fail;
   *     or for an answer with delays, undefined, withdrawn, delayed
   * @param table whose tree it is in; 0 for the query's
   * @param step what led to it
   * @param goals of a state; for the other kinds, the one call or answer
   * @param generator the table that serves a call
   * @param answer its name, such as {@code 2.1} for the first of table 2
   * @param coveredBy the answer that it was discarded or removed for
   * @param negated true for a negated call, and else absent
   * @param delayed true for an answer that was saved with delays, and else absent
   */
  record Node(
      int id,
      @Nullable Integer parent,
      String kind,
      int table,
      String step,
      List<String> goals,
      List<String> store,
      @Nullable Integer generator,
      @Nullable String answer,
      @Nullable String coveredBy,
      @Nullable Boolean negated,
      @Nullable Boolean delayed) {}

  /** Characters that mean something in HTML are escaped, so the text can stand inside a page. */
  public String toJson(boolean forPeople) {
    GsonBuilder gson = new GsonBuilder();
    return (forPeople ? gson.setPrettyPrinting().disableHtmlEscaping() : gson)
        .create()
        .toJson(this);
  }
}

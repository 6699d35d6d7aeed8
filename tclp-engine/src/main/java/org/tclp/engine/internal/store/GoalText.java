package org.tclp.engine.internal.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.syntax.TermWriter;

/** Writes goals over slots. A slot without a name is {@code _} if it occurs once, else a letter. */
public final class GoalText {
  private static final int ARGUMENT = 999;
  private static final int RIGHT_OF_EQUALS = 699;

  private final TermWriter writer;
  private final Map<Term, String> names;
  private final Set<Term> repeated = new HashSet<>();
  private final String prefix;
  private int letters;

  /**
   * Prepares to write some terms.
   *
   * @param names of the slots that have one
   * @param prefix for the names that are made up
   */
  public GoalText(
      TermWriter writer, Map<Term, String> names, Collection<Term> terms, String prefix) {
    this.writer = writer;
    this.names = new HashMap<>(names);
    this.prefix = prefix;
    Set<Term> seen = new HashSet<>();
    for (Term term : terms) {
      Terms.replace(
          term,
          slot -> {
            if (!seen.add(slot)) {
              repeated.add(slot);
            }
            return slot;
          });
    }
  }

  /** The goals, with commas between them. */
  public String join(List<Term> goals) {
    StringJoiner text = new StringJoiner(", ");
    for (Term goal : goals) {
      text.add(writer.quoted(goal, ARGUMENT, this::nameOf));
    }
    return text.toString();
  }

  /** A term, as it is written on the right of {@code =}. */
  public String value(Term term) {
    return writer.quoted(term, RIGHT_OF_EQUALS, this::nameOf);
  }

  private String nameOf(Term slot) {
    if (!names.containsKey(slot) && !repeated.contains(slot)) {
      return "_";
    }
    return names.computeIfAbsent(slot, unused -> prefix + TermWriter.variableName(letters++));
  }
}

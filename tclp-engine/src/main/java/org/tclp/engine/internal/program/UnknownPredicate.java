package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;

/** The error for a call to a predicate that nobody has defined. */
public final class UnknownPredicate {
  private UnknownPredicate() {}

  /** The ISO existence error, with the nearest known name as advice. */
  public static ProgramException error(Indicator unknown, Database database) {
    return new ProgramException(
        Struct.of(
            "error",
            Struct.of("existence_error", Atom.of("procedure"), unknown.toTerm()),
            unknown.toTerm()),
        "unknown predicate " + unknown + "; " + advice(unknown, database));
  }

  /** What to do about an unknown predicate. */
  public static String advice(Indicator unknown, Database database) {
    List<String> modules = database.modules().candidates(unknown);
    if (modules.size() > 1) {
      return "the modules %s each have their own; name one, as in %s:%s, or import it"
          .formatted(String.join(" and ", modules), modules.get(0), unknown.name());
    }
    String elsewhere = database.operators().adviceOn(unknown.name().name());
    Indicator nearest = null;
    int shortest = 2 * (1 + unknown.name().name().length() / 4) + 2;
    for (Indicator candidate : known(database)) {
      int edits = distance(unknown.name().name(), candidate.name().name());
      int distance = 2 * edits + (candidate.arity() == unknown.arity() ? 0 : 1);
      boolean related =
          edits < unknown.name().name().length() && !candidate.name().name().startsWith("$");
      if (related && distance < shortest) {
        shortest = distance;
        nearest = candidate;
      }
    }
    if (elsewhere != null && (nearest == null || nearest.name() != unknown.name())) {
      return elsewhere;
    }
    return nearest == null ? "define it, or declare it dynamic" : "did you mean " + nearest + "?";
  }

  /** The user's come first, so that they win a tie. */
  private static List<Indicator> known(Database database) {
    List<Indicator> known = new ArrayList<>();
    database.userPredicates().forEach(predicate -> known.add(predicate.indicator()));
    database.systemPredicates().forEach(predicate -> known.add(predicate.indicator()));
    known.addAll(database.library());
    return known;
  }

  /** The number of insertions, deletions and replacements that turn one word into the other. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}

package org.tclp.engine.internal.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The ways to write the six numeric relations: with {@code #}, as Ciao does, and as clpq does. */
public final class Notation {
  /** Ciao's names. */
  public static final Map<String, Relation> CIAO =
      Map.of(
          ".=.", Relation.EQUAL,
          ".<>.", Relation.NOT_EQUAL,
          ".<.", Relation.LESS,
          ".=<.", Relation.AT_MOST,
          ".>.", Relation.GREATER,
          ".>=.", Relation.AT_LEAST);

  private Notation() {}

  /** The relation that a goal states, or null. */
  public static @Nullable Relation ofGoal(Struct goal) {
    Relation relation = Relation.of(goal);
    return relation == null && goal.arity() == 2 ? CIAO.get(goal.name().name()) : relation;
  }

  /** The relation that a term states inside clpq's braces, or null. */
  public static @Nullable Relation inBraces(Term term) {
    return switch (term instanceof Struct struct && struct.arity() == 2
        ? struct.name().name()
        : "") {
      case "=", "=:=" -> Relation.EQUAL;
      case "=\\=" -> Relation.NOT_EQUAL;
      case "<" -> Relation.LESS;
      case "=<", "<=" -> Relation.AT_MOST;
      case ">" -> Relation.GREATER;
      case ">=" -> Relation.AT_LEAST;
      default -> null;
    };
  }
}

package org.tclp.engine.internal.machine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.syntax.Notation;

/** Compiles control constructs that are met at run time. Goals of one outline share their code. */
final class MetaCalls {
  private static final int MOST_KEPT = 512;

  private final Database database;
  private final Map<Term, Clause> compiled = new HashMap<>();

  MetaCalls(Database database) {
    this.database = database;
  }

  /** The clause for a goal. The values for its head are added to {@code arguments}. */
  Clause clauseFor(Term goal, List<Term> arguments) {
    Term outline = outline(goal, arguments);
    Clause clause = compiled.get(outline);
    if (clause == null) {
      Term[] head = new Term[arguments.size()];
      Arrays.setAll(head, unused -> new Var());
      clause =
          Compiler.compile(
              head,
              Terms.substitute(outline, head),
              database,
              false,
              Place.UNKNOWN,
              unused -> Place.UNKNOWN);
      if (compiled.size() == MOST_KEPT) {
        compiled.clear();
      }
      compiled.put(outline, clause);
    }
    return clause;
  }

  /** The goal with slots for its data, which may be large and is not looked into. */
  private static Term outline(Term goal, List<Term> data) {
    Construct construct = Construct.of(goal);
    if (construct == Construct.AND) {
      List<Term> goals = Terms.conjuncts(goal);
      goals.replaceAll(part -> outline(part, data));
      return Terms.conjunction(goals);
    }
    if (!(goal instanceof Struct struct)) {
      return goal instanceof Var ? slotFor(goal, data) : goal;
    }
    if (hasText(struct)) {
      return Terms.replace(struct, variable -> slotFor(variable, data));
    }
    Term[] parts = struct.args();
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          isCompiled(construct, i, parts[i]) ? outline(parts[i], data) : slotFor(parts[i], data);
    }
    return new Struct(struct.name(), parts);
  }

  /** In a constraint, a term that is written means something else than the value of a variable. */
  private static boolean hasText(Struct goal) {
    return goal.is("{}", 1)
        || (Notation.ofGoal(goal) != null && !(isNumeric(goal.arg(0)) && isNumeric(goal.arg(1))));
  }

  private static boolean isNumeric(Term operand) {
    return operand instanceof Var || operand instanceof Num;
  }

  /** Whether an argument of a construct is a goal that is compiled with it. */
  private static boolean isCompiled(@Nullable Construct construct, int position, Term argument) {
    return construct != null
        && switch (construct) {
          case OR, IF, SOFT_IF -> true;
          case NOT, ONCE, IGNORE, FORALL -> argument instanceof Struct;
          case FINDALL -> position == 1 && argument instanceof Struct;
          case CATCH -> position != 1 && argument instanceof Struct;
          default -> false;
        };
  }

  private static Slot slotFor(Term value, List<Term> data) {
    data.add(value);
    return Slot.of(data.size() - 1);
  }
}

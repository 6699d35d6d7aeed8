package org.tclp.engine.internal.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * Finds whether a tabled predicate is pure Datalog: all that it reaches are clauses on constants
 * and variables, and each loop has a table. Then any call to it finishes, however general.
 */
public final class Datalog {
  private final Database database;
  private final Set<Predicate> reached = new LinkedHashSet<>();
  private final Deque<Predicate> pending = new ArrayDeque<>();
  private long clauses;
  private boolean holds = true;

  public Datalog(Predicate start, Database database) {
    this.database = database;
    reach(start);
    while (holds && !pending.isEmpty()) {
      visit(pending.remove());
    }
    reached.removeIf(predicate -> predicate.tabling() != null);
    holds = holds && CallGraph.loopBreakers(reached, database).isEmpty();
  }

  /** How many facts and rules it reaches, if it is Datalog. */
  public OptionalLong clauses() {
    return holds ? OptionalLong.of(clauses) : OptionalLong.empty();
  }

  private void reach(Predicate predicate) {
    if (reached.add(predicate)) {
      pending.add(predicate);
    }
  }

  private void visit(Predicate predicate) {
    Tabling tabling = predicate.tabling();
    holds =
        predicate.isDefined()
            && predicate.builtin() == null
            && (tabling == null || tabling.equals(Tabling.PLAIN));
    for (Clause clause : predicate.clauses()) {
      clauses++;
      requireFlat(clause.head());
      Deque<Term> goals = new ArrayDeque<>(List.of(clause.body()));
      while (holds && !goals.isEmpty()) {
        visit(goals.pop(), goals);
      }
    }
  }

  private void visit(Term goal, Deque<Term> others) {
    Construct construct = Construct.of(goal);
    if (goal instanceof Slot || (construct != null && construct.purity() != Purity.PURE)) {
      holds = false;
    } else if (construct == Construct.AND || construct == Construct.OR) {
      others.addAll(construct.goalsIn(goal));
    } else {
      requireFlat(goal instanceof Struct call ? call.args() : new Term[0]);
      if (construct == null) {
        reach(database.predicate(Indicator.of(goal), false));
      }
    }
  }

  private void requireFlat(Term[] arguments) {
    for (Term argument : arguments) {
      holds &= argument instanceof Slot || Terms.isConstant(argument);
    }
  }
}

package org.tclp.engine.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Code;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;

/** What the translation of a clause needs to know of how its goals are linked. */
final class Flow {
  private static final int MOST_GOALS = 400;

  private final Database database;
  private final Set<Goal> joins = new HashSet<>();

  /** The bits of the excuses that some call rests on. */
  private int excusesInUse;

  Flow(Clause clause, Database database) {
    this.database = database;
    Set<Goal> seen = new HashSet<>();
    Deque<Goal> pending = new ArrayDeque<>();
    if (clause.code() instanceof Goal first) {
      pending.push(first);
    }
    while (!pending.isEmpty()) {
      Goal goal = pending.pop();
      if (isEnd(goal)) {
        continue;
      }
      if (!seen.add(goal)) {
        joins.add(goal);
        continue;
      }
      if (goal instanceof Site site && !isInline(goal)) {
        excusesInUse |= site.excuses;
      }
      pending.push(goal.next);
      Goal alternative = goal.alternative();
      if (alternative != null) {
        pending.push(alternative.next);
      }
    }
    if (seen.size() > MOST_GOALS) {
      throw new ClassAssembler.TooLarge();
    }
  }

  /** Whether the clause has nothing more to do at a goal. */
  static boolean isEnd(Goal goal) {
    return goal instanceof Control.Proceed || goal instanceof Control.Fail || goal == Goal.SOLVED;
  }

  /** Whether several branches meet at a goal. */
  boolean isJoin(Goal goal) {
    return joins.contains(goal);
  }

  /** What a call runs, as things are. Null if nothing is defined. */
  @Nullable Predicate callee(Call call) {
    return database.resolve(call.predicate);
  }

  /** The built-in that a goal calls, if it is a mere test. */
  @Nullable Builtin test(Goal goal) {
    Predicate callee = goal instanceof Call call ? callee(call) : null;
    Code code = callee != null && callee.isSystem() ? callee.builtin() : null;
    return code instanceof Builtin.UnaryTest || code instanceof Builtin.BinaryTest
        ? (Builtin) code
        : null;
  }

  /** The {@code #} relation that a call posts, or null. */
  @Nullable Relation relation(Call call) {
    Predicate callee = callee(call);
    return callee != null && callee.isSystem() && call.written() instanceof Struct goal
        ? Relation.of(goal)
        : null;
  }

  /** Whether a goal succeeds once or fails, and needs no frame for that. */
  boolean isInline(Goal goal) {
    return binds(goal)
        || goal instanceof Control.Declare
        || (goal instanceof Comparison comparison && comparison.otherwise == null)
        || (goal instanceof Excuse excuse && (excuse.bit & excusesInUse) == 0)
        || test(goal) != null;
  }

  static boolean binds(Goal goal) {
    return goal instanceof Unification || goal instanceof Calculation;
  }

  /** The inline goals that follow each other from a goal on. */
  List<Goal> inlineFrom(Goal start) {
    List<Goal> goals = new ArrayList<>();
    for (Goal goal = start; isInline(goal); goal = goal.next) {
      goals.add(goal);
    }
    return goals;
  }

  /** The first goal from there on that is not inline. */
  Goal afterInline(Goal start) {
    Goal goal = start;
    while (isInline(goal)) {
      goal = goal.next;
    }
    return goal;
  }

  /** Whether a branch begins a condition that has only inline goals. */
  boolean isInlineCondition(Control.Branch branch) {
    return afterInline(branch.next) instanceof Control.Commit commit && commit.branch == branch;
  }
}

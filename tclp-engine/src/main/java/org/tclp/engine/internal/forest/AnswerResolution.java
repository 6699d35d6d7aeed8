package org.tclp.engine.internal.forest;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.table.AnswerTable;

/** Gives a call, one by one, the answers of a table that no longer grows. */
public final class AnswerResolution extends Choice {
  private final Generator generator;
  private final Cursor unread;
  private final Term[] variables;
  private final Site site;
  private final boolean eachRowIsASolution;
  private final @Nullable Relay relay;

  private AnswerResolution(Machine machine, Generator generator, Term[] variables, Site site) {
    super(machine, site);
    this.generator = generator;
    this.variables = variables;
    this.site = site;
    unread = generator.table.index().select(variables);
    relay = Relay.of(machine, site, generator, variables);
    eachRowIsASolution =
        machine.after(site) == Goal.SOLVED
            && generator.table.isGround()
            && generator.conditions == null
            && generator.tabled.setup.tracer() == null
            && areFree(variables);
  }

  /** Whether the terms are distinct variables without constraints, and so take any values. */
  private static boolean areFree(Term[] terms) {
    Set<Var> seen = new HashSet<>();
    for (Term term : terms) {
      if (!(term instanceof Var variable) || variable.isConstrained() || !seen.add(variable)) {
        return false;
      }
    }
    return true;
  }

  /**
   * At a solution that a complete table has just given, passes over its other rows if each would be
   * one more solution. Gives their number.
   */
  public static long skipSolutions(Machine machine) {
    long count = 0;
    if (machine.top() instanceof AnswerResolution rest && rest.eachRowIsASolution) {
      while (rest.unread.peek() != Cursor.END) {
        count += rest.generator.table.isRemoved(rest.unread.take()) ? 0 : 1;
      }
    }
    return count;
  }

  static @Nullable Goal start(Machine machine, Generator generator, Term[] arguments, Site site) {
    AnswerTable table = generator.table;
    Term[] variables =
        table.size() == 0 ? null : generator.variablesIn(arguments, machine.bindings());
    if (variables == null) {
      return null;
    }
    int sole = table.soleAnswer();
    if (sole < 0) {
      machine.push(new AnswerResolution(machine, generator, variables, site));
      return null;
    }
    return generator.apply(sole, variables, machine.tree().stores()) ? machine.after(site) : null;
  }

  @Override
  protected @Nullable Goal retry(Machine machine) {
    int row = unread.take();
    for (int passed = 0;
        relay != null && passed < Relay.BATCH && row != Cursor.END && relay.takes(row);
        passed++) {
      row = unread.take();
    }
    if (unread.peek() == Cursor.END) {
      machine.pop();
    }
    return row != Cursor.END && generator.apply(row, variables, machine.tree().stores())
        ? machine.after(site)
        : null;
  }
}

package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.table.AnswerTable;

/**
 * Passes ground answers straight from one table to another. Where a call is the last step of a
 * branch without constraints, each of its answers only fills some columns of one row, so nothing
 * need be bound or undone.
 */
final class Relay {
  /** The most answers that one step may pass, so that a limit is still noticed. */
  static final int BATCH = 1024;

  private static final int CONSTANT = -1;

  private final Machine machine;
  private final Generator source;
  private final Admission target;

  /** What the source's columns stand for in the branch: constants, and distinct variables. */
  private final Term[] wanted;

  /** The branch's answer, and the source's column for each of its own. */
  private final Term[] answer;

  private final int[] columns;

  private Relay(Machine machine, Generator source, Term[] wanted, Running target) {
    this.machine = machine;
    this.source = source;
    this.wanted = wanted;
    this.target = target.admission();
    answer = new Term[machine.frame().values().length];
    columns = new int[answer.length];
  }

  /** For a call in the machine's present frame. Null if its answers need the machine. */
  static @Nullable Relay of(Machine machine, Site call, Generator source, Term[] variables) {
    if (!(machine.after(call) instanceof Leaves.Leaf)
        || !(machine.tree().owner() instanceof Generator owner)
        || !machine.tree().stores().isEmpty()
        || owner.tabled.setup.tracer() != null
        || owner.needsOneProof()
        || owner.running().eagerCaller != null) {
      return null;
    }
    Relay relay = new Relay(machine, source, variables, owner.running());
    return relay.findColumns() ? relay : null;
  }

  private boolean findColumns() {
    for (int column = 0; column < wanted.length; column++) {
      if (!Terms.isConstant(wanted[column]) && columnOf(wanted[column]) != column) {
        return false;
      }
    }
    for (int i = 0; i < answer.length; i++) {
      answer[i] = machine.frame().values()[i].deref();
      columns[i] = columnOf(answer[i]);
      if (columns[i] == CONSTANT && !Terms.isConstant(answer[i])) {
        return false;
      }
    }
    return true;
  }

  private int columnOf(Term term) {
    for (int column = 0; term instanceof Var && column < wanted.length; column++) {
      if (wanted[column] == term) {
        return column;
      }
    }
    return CONSTANT;
  }

  /** Deals with one answer of the source. False if that is left to the machine. */
  boolean takes(int row) {
    AnswerTable table = source.table;
    if (!table.isGround() || source.conditions != null) {
      return false;
    }
    if (!table.isRemoved(row) && fits(table, row)) {
      for (int i = 0; i < answer.length; i++) {
        if (columns[i] != CONSTANT) {
          answer[i] = table.cell(row, columns[i]);
        }
      }
      target.offerConstants(answer, machine);
    }
    return true;
  }

  private boolean fits(AnswerTable table, int row) {
    for (int column = 0; column < wanted.length; column++) {
      Term own = wanted[column];
      Term cell = table.cell(row, column);
      if (own != cell && !(own instanceof Var) && !machine.bindings().unify(own, cell)) {
        return false;
      }
    }
    return true;
  }
}

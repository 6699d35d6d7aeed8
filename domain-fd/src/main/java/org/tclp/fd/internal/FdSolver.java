package org.tclp.fd.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Term;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.table.Decider;
import org.tclp.fd.internal.table.Entailment;
import org.tclp.fd.internal.table.Opposites;
import org.tclp.fd.internal.table.Residue;
import org.tclp.fd.internal.table.Workbench;

/** The operations on residues. */
public final class FdSolver implements Solver<Residue> {
  final Cancellation cancellation;
  private @Nullable Workbench workbench;

  public FdSolver(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** A program that only labels never needs it. */
  Workbench workbench() {
    if (workbench == null) {
      workbench = new Workbench(cancellation);
    }
    return workbench;
  }

  @Override
  public Store<Residue> newStore(StoreContext context) {
    return new FdStore(this, context.bindings());
  }

  @Override
  public Residue unconstrained() {
    return Residue.NONE;
  }

  @Override
  public boolean entails(Residue specific, Residue general, Term[] arguments) {
    return new Entailment(workbench()).entails(specific, general, arguments, Decider.UNLIMITED);
  }

  @Override
  public boolean forcesEqual(Residue residue, int slot, int otherSlot) {
    return new Entailment(workbench()).forcesEqual(residue, slot, otherSlot);
  }

  @Override
  public List<Term> print(Residue residue, int slots) {
    return residue.print();
  }

  @Override
  public Bounds bounds(Residue residue, int slot) {
    IntSet range = residue.range(slot);
    if (range == null) {
      return Bounds.NONE;
    }
    Int low = range.low();
    Int high = range.high();
    return new Bounds(
        low.isFinite() ? low.toRational() : null,
        low.isFinite(),
        high.isFinite() ? high.toRational() : null,
        high.isFinite());
  }

  @Override
  public List<Residue> complement(Residue residue, int slots) {
    return Opposites.of(residue, workbench());
  }
}

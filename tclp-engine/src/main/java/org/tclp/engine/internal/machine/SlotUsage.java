package org.tclp.engine.internal.machine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.store.Numbering;

/** While a body is compiled left to right: which slots have values, and which are still needed. */
final class SlotUsage {
  private final Numbering numbering;
  private int[] remaining = new int[8];
  private BitSet known = new BitSet();
  private final BitSet needed = new BitSet();

  /** Starts on a body, with values in the first {@code given} slots. */
  SlotUsage(Numbering numbering, Term body, int given) {
    this.numbering = numbering;
    known.set(0, given);
    occurrences(body, this::expect);
  }

  private void expect(int slot) {
    if (slot >= remaining.length) {
      remaining = Arrays.copyOf(remaining, 2 * slot);
    }
    remaining[slot]++;
    needed.set(slot);
  }

  private Term occurrences(Term term, IntConsumer action) {
    return Terms.replace(
        term,
        leaf -> {
          Slot slot = (Slot) numbering.apply(leaf);
          action.accept(slot.index());
          return slot;
        });
  }

  /** The slots of a term that have no value yet. They count as having one from now on. */
  int[] introduce(Term term) {
    BitSet fresh = new BitSet();
    occurrences(term, fresh::set);
    return introduce(fresh);
  }

  private int[] introduce(BitSet slots) {
    slots.andNot(known);
    known.or(slots);
    int[] fresh = new int[slots.cardinality()];
    for (int i = 0, slot = -1; i < fresh.length; i++) {
      slot = slots.nextSetBit(slot + 1);
      fresh[i] = slot;
    }
    return fresh;
  }

  /** As {@link #introduce(Term)}, but only for the slots that also occur after the term. */
  int[] introduceShared(Term term) {
    BitSet shared = new BitSet();
    occurrences(term, slot -> shared.set(slot, --remaining[slot] > 0));
    occurrences(term, slot -> remaining[slot]++);
    return introduce(shared);
  }

  /** Gives the stored form of a term that is being compiled, and counts off its occurrences. */
  Term consume(Term term) {
    return occurrences(term, slot -> needed.set(slot, --remaining[slot] > 0));
  }

  boolean hasValue(Term leaf) {
    return known.get(((Slot) numbering.apply(leaf)).index());
  }

  /** A variable of the compiler's own, which has a value and will be consumed once. */
  Var temporary() {
    Var variable = new Var();
    expect(slotOf(variable));
    return variable;
  }

  int slotOf(Var variable) {
    return ((Slot) numbering.apply(variable)).index();
  }

  BitSet live() {
    BitSet live = (BitSet) known.clone();
    live.and(needed);
    return live;
  }

  /** What has a value now, for {@link #restore} at the start of another branch. */
  BitSet save() {
    return (BitSet) known.clone();
  }

  void restore(BitSet saved) {
    known = (BitSet) saved.clone();
  }
}

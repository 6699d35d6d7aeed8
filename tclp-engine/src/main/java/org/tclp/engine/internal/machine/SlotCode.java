package org.tclp.engine.internal.machine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Assembler.Local;

/**
 * Writes the code that reads and sets a clause's slots. They are variables of the JVM method until
 * the clause needs a frame, which many never do.
 */
final class SlotCode {
  private final Assembler code;
  private final Local machine;
  private final Local[] locals;

  /** The slots that have no value at this point of the code. */
  private BitSet unset = new BitSet();

  /** The values of the frame, once there is one. */
  private @Nullable Local values;

  /** How things stand at a point, from which the code of another branch will start. */
  record Point(BitSet unset, @Nullable Local values) {}

  /** Starts with that many slots, none of which has a value. */
  SlotCode(Assembler code, int count) {
    this.code = code;
    machine = code.parameter(0);
    locals = new Local[count];
    for (int i = 0; i < count; i++) {
      locals[i] = code.newLocal(Term.class);
    }
    unset.set(0, count);
  }

  Point save() {
    return new Point((BitSet) unset.clone(), values);
  }

  void restore(Point point) {
    unset = (BitSet) point.unset.clone();
    values = point.values;
  }

  boolean hasFrame() {
    return values != null;
  }

  /** From here on, the slots are those of the machine's present frame. */
  void useFrame() {
    values =
        code.load(machine)
            .get(Machine.class, "frame")
            .get(Frame.class, "values")
            .keep(Term[].class);
  }

  /** Moves the slots into a new frame, and makes that the machine's. */
  void makeFrame(Local caller, Local cut) {
    Local array = code.newArray(Term.class, locals.length).keep(Term[].class);
    for (int slot = unset.nextClearBit(0);
        slot < locals.length;
        slot = unset.nextClearBit(slot + 1)) {
      code.load(array).setElement(slot, locals[slot]);
    }
    code.load(machine, array, caller, cut).call(Machine.class, "pushFrame");
    values = array;
    unset.clear();
  }

  void forget(int[] slots) {
    for (int slot : slots) {
      unset.set(slot);
    }
  }

  boolean isUnset(Slot slot) {
    return unset.get(slot.index());
  }

  /** Pops a term into a slot. */
  void set(Slot slot) {
    unset.clear(slot.index());
    if (values == null) {
      code.store(locals[slot.index()]);
    } else {
      Local value = code.keep(Term.class);
      code.load(values).setElement(slot.index(), value);
    }
  }

  /** Pushes a slot's value, dereferenced. One that has none gets a new variable. */
  void push(Slot slot) {
    if (isUnset(slot)) {
      code.load(machine)
          .get(Machine.class, "bindings")
          .call(Bindings.class, "newVar")
          .op(Opcodes.DUP);
      set(slot);
    } else {
      pushAsSet(slot);
      code.call(Term.class, "deref");
    }
  }

  /** Pushes the term that a slot was given, which may have been bound since. */
  void pushAsSet(Slot slot) {
    if (values == null) {
      code.load(locals[slot.index()]);
    } else {
      code.load(values).element(slot.index());
    }
  }
}

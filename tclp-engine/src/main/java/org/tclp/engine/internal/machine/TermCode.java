package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Assembler.Local;

/** Writes code that does what {@link Templates} does, for one given stored term. */
final class TermCode {
  /**
   * Each level of a pattern repeats the code that builds those below it, so deep ones are built.
   */
  private static final int DEEPEST_MATCH = 4;

  private final Assembler code;
  private final SlotCode slots;

  /** The values that slots had already, among all that the code has built terms from. */
  private final List<Local> reused = new ArrayList<>();

  TermCode(Assembler code, SlotCode slots) {
    this.code = code;
    this.slots = slots;
  }

  /** Pushes the machine's bindings. */
  Assembler bindings() {
    return code.load(code.parameter(0)).get(Machine.class, "bindings");
  }

  /** The live term that a stored one stands for, in a new variable. */
  Local build(Term stored) {
    if (stored instanceof Slot slot) {
      boolean isNew = slots.isUnset(slot);
      slots.push(slot);
      Local value = code.keep(Term.class);
      if (!isNew) {
        reused.add(value);
      }
      return value;
    }
    if (!(stored instanceof Struct struct) || struct.isConstant()) {
      code.constant(stored, Term.class);
    } else if (struct.arity() == 2) {
      Local first = build(struct.arg(0));
      Local second = build(struct.arg(1));
      code.construct(
          Struct.class,
          () -> code.constant(struct.name(), Atom.class).load(first, second),
          Atom.class,
          Term.class,
          Term.class);
    } else {
      Local arguments = buildAll(struct.args());
      code.construct(
          Struct.class,
          () -> code.constant(struct.name(), Atom.class).load(arguments),
          Atom.class,
          Term[].class);
    }
    return code.keep(Term.class);
  }

  /** The array of the live terms that stored ones stand for. */
  Local buildAll(Term[] stored) {
    Local[] live = new Local[stored.length];
    for (int i = 0; i < live.length; i++) {
      live[i] = build(stored[i]);
    }
    code.newArray(Term.class, live.length);
    for (int i = 0; i < live.length; i++) {
      code.op(Opcodes.DUP).setElement(i, live[i]);
    }
    return code.keep(Term[].class);
  }

  /**
   * Unifies a stored term with the live one that it pops. Does not propagate.
   *
   * @return whether the code may bind a variable
   */
  boolean match(Term stored, Label failure) {
    return match(stored, failure, 0);
  }

  private boolean match(Term stored, Label failure, int depth) {
    if (stored instanceof Slot slot && slots.isUnset(slot)) {
      slots.set(slot);
      return false;
    }
    if (depth == 0) {
      code.call(Term.class, "deref");
    }
    Local live = code.keep(Term.class);
    if (stored instanceof Struct struct && !struct.isConstant() && depth < DEEPEST_MATCH) {
      matchStruct(struct, live, failure, depth);
      return true;
    }
    Label matched = new Label();
    Local built = build(stored);
    code.load(built, live).jump(Opcodes.IF_ACMPEQ, matched);
    if (Terms.isConstant(stored)) {
      Label bound = new Label();
      code.load(live).instanceOf(Var.class).ifFalse(stored instanceof Atom ? failure : bound);
      bindings().load(live).cast(Var.class).load(built).call(Bindings.class, "bind");
      code.goTo(matched).mark(bound);
    }
    if (!(stored instanceof Atom)) {
      bindings().load(built, live).call(Bindings.class, "unify").ifFalse(failure);
    }
    code.mark(matched);
    return true;
  }

  /** Takes a compound term apart, or builds one for a variable. */
  private void matchStruct(Struct stored, Local live, Label failure, int depth) {
    Label unbound = new Label();
    Label matched = new Label();
    SlotCode.Point before = slots.save();
    code.load(live).instanceOf(Var.class).ifTrue(unbound);
    Local compound = requireFunctor(code, live, stored, failure);
    for (int i = 0; i < stored.arity(); i++) {
      code.load(compound).pushInt(i).call(Struct.class, "arg");
      match(stored.arg(i), failure, depth + 1);
    }
    code.goTo(matched);

    slots.restore(before);
    Local variable = code.mark(unbound).load(live).cast(Var.class).keep(Var.class);
    reused.clear();
    Local built = build(stored);
    for (Local part : reused) {
      bindings().load(variable, part).call(Bindings.class, "occurs").ifTrue(failure);
    }
    bindings().load(variable, built).call(Bindings.class, "bind").mark(matched);
  }

  /** Goes on only if a term has the model's name and arity, and gives it as a compound one. */
  static Local requireFunctor(Assembler code, Local term, Struct model, Label otherwise) {
    code.load(term).instanceOf(Struct.class).ifFalse(otherwise);
    Local compound = code.load(term).cast(Struct.class).keep(Struct.class);
    code.load(compound).constant(model.name(), Atom.class).pushInt(model.arity());
    code.call(Struct.class, "is", Atom.class).ifFalse(otherwise);
    return compound;
  }
}

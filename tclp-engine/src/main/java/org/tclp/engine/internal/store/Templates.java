package org.tclp.engine.internal.store;

import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * Uses stored terms in a search. An array holds the value of each slot; where it holds null, the
 * slot is met for the first time, and takes its value without unification or an occurs check.
 */
public final class Templates {
  /** Below this depth, a walk that needs no Java stack takes over. */
  private static final int DEEPEST = 64;

  private Templates() {}

  /** The live term that a stored one stands for. */
  public static Term build(Term stored, Term[] values, Bindings bindings) {
    if (stored instanceof Slot slot) {
      return valueOf(slot, values, bindings);
    }
    return stored instanceof Struct struct ? build(struct, values, bindings, 0) : stored;
  }

  private static Term build(Struct stored, Term[] values, Bindings bindings, int depth) {
    if (stored.isConstant()) {
      return stored;
    }
    if (depth == DEEPEST) {
      return Terms.replace(stored, slot -> valueOf((Slot) slot, values, bindings));
    }
    Term[] arguments = new Term[stored.arity()];
    for (int i = 0; i < arguments.length; i++) {
      Term argument = stored.arg(i);
      if (argument instanceof Slot slot) {
        argument = valueOf(slot, values, bindings);
      } else if (argument instanceof Struct inner) {
        argument = build(inner, values, bindings, depth + 1);
      }
      arguments[i] = argument;
    }
    return new Struct(stored.name(), arguments);
  }

  /** The live terms that stored ones stand for. */
  public static Term[] buildAll(Term[] stored, Term[] values, Bindings bindings) {
    Term[] live = new Term[stored.length];
    for (int i = 0; i < live.length; i++) {
      live[i] = build(stored[i], values, bindings);
    }
    return live;
  }

  private static Term valueOf(Slot slot, Term[] values, Bindings bindings) {
    Term value = values[slot.index()];
    if (value == null) {
      value = bindings.newVar();
      values[slot.index()] = value;
      return value;
    }
    return value.deref();
  }

  /** Unifies a stored term with a live one, and builds only the parts that meet a variable. */
  public static boolean unify(Term stored, Term live, Term[] values, Bindings bindings) {
    return unify(stored, live, values, bindings, 0);
  }

  private static boolean unify(
      Term stored, Term live, Term[] values, Bindings bindings, int depth) {
    if (stored instanceof Slot slot) {
      Term value = values[slot.index()];
      if (value == null) {
        values[slot.index()] = live;
        return true;
      }
      return bindings.unify(value, live);
    }
    if (stored instanceof Struct struct && !struct.isConstant()) {
      return unifyStruct(struct, live.deref(), values, bindings, depth);
    }
    return stored == live || bindings.unify(stored, live);
  }

  private static boolean unifyStruct(
      Struct stored, Term live, Term[] values, Bindings bindings, int depth) {
    if (live instanceof Var || depth == DEEPEST) {
      return bindings.unify(build(stored, values, bindings, depth), live);
    }
    if (!(live instanceof Struct other) || !other.is(stored.name(), stored.arity())) {
      return false;
    }
    for (int i = 0; i < stored.arity(); i++) {
      if (!unify(stored.arg(i), other.arg(i), values, bindings, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Unifies live terms with the constants in a row of cells, and propagates. */
  public static boolean unifyRow(Term[] cells, int start, Term[] live, Bindings bindings) {
    for (int i = 0; i < live.length; i++) {
      if (live[i] != cells[start + i] && !bindings.unify(live[i], cells[start + i])) {
        return false;
      }
    }
    return bindings.propagate();
  }

  /** Unifies stored terms with as many live ones. */
  public static boolean unifyAll(Term[] stored, Term[] live, Term[] values, Bindings bindings) {
    for (int i = 0; i < stored.length; i++) {
      if (!unify(stored[i], live[i], values, bindings, 0)) {
        return false;
      }
    }
    return true;
  }
}

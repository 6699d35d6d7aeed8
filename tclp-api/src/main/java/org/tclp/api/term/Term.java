package org.tclp.api.term;

/**
 * A finite tree.
 *
 * <p>A <em>live</em> term has {@link Var}s, whose bindings come and go as the search moves. A
 * <em>stored</em> term has numbered {@link Slot}s in their place, and never changes.
 *
 * <p>{@code equals} compares structure, and numbers by value. It does not follow bindings: {@link
 * Terms#resolve} a live term first.
 */
public abstract sealed class Term permits Var, Slot, Atom, Num, Text, Struct {
  // A class, because each store into an array of an interface type pays for a slower check.
  Term() {}

  /** Follows bindings to a term that is not a bound variable. */
  public final Term deref() {
    // The loop is kept apart, since the compilers copy this method into very many others.
    if (!(this instanceof Var variable) || variable.value == null) {
      return this;
    }
    return variable.value instanceof Var alias ? alias.end() : variable.value;
  }
}

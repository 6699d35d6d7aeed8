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
public sealed interface Term permits Var, Slot, Atom, Num, Text, Struct {
  /** Follows bindings to a term that is not a bound variable. */
  default Term deref() {
    return this;
  }
}

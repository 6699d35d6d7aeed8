package org.tclp.lattice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;

/** A stored constraint: a type for each slot. A slot of the empty type is unconstrained. */
public final class Typing {
  static final Typing NONE = of(0, slot -> List.of());

  private final List<List<Atom>> types;

  private Typing(List<List<Atom>> types) {
    this.types = types;
  }

  static Typing of(int slots, IntFunction<List<Atom>> typeOfSlot) {
    List<List<Atom>> types = new ArrayList<>(slots);
    int size = 0;
    for (int slot = 0; slot < slots; slot++) {
      types.add(typeOfSlot.apply(slot));
      size = types.get(slot).isEmpty() ? size : slot + 1;
    }
    return new Typing(List.copyOf(types.subList(0, size)));
  }

  /** One more than the last constrained slot. */
  int size() {
    return types.size();
  }

  List<Atom> typeOf(int slot) {
    return slot < types.size() ? types.get(slot) : List.of();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Typing that && types.equals(that.types);
  }

  @Override
  public int hashCode() {
    return types.hashCode();
  }
}

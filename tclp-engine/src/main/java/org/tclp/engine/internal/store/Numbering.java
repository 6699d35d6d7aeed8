package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Gives each variable a slot, in the order in which they are met. Slots stay as they are. */
public final class Numbering implements UnaryOperator<Term> {
  private static final int SCANNED = 12;

  private final List<Var> variables = new ArrayList<>(4);
  private @Nullable Map<Var, Slot> slots;

  /** The stored form of a live term. */
  public Term store(Term live) {
    return Terms.replace(live, this);
  }

  /** The variables so far, by slot. */
  public List<Var> variables() {
    return variables;
  }

  @Override
  public Term apply(Term leaf) {
    if (!(leaf instanceof Var variable)) {
      return leaf;
    }
    if (slots == null) {
      int known = variables.indexOf(variable);
      if (known >= 0) {
        return Slot.of(known);
      }
      if (variables.size() < SCANNED) {
        return add(variable);
      }
      slots = new HashMap<>();
      for (Var earlier : variables) {
        slots.put(earlier, Slot.of(slots.size()));
      }
    }
    return slots.computeIfAbsent(variable, this::add);
  }

  private Slot add(Var variable) {
    variables.add(variable);
    return Slot.of(variables.size() - 1);
  }
}

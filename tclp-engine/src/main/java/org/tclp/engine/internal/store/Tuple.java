package org.tclp.engine.internal.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * Stored terms, and each domain's constraint on their slots: a call, an answer, or a copy.
 *
 * @param visible the slots that occur in the terms, numbered from the left
 * @param slots those, and the hidden ones that tie one domain's constraint to another's
 * @param constraints by domain, with null for none; empty if there are none at all
 */
public record Tuple(Term[] terms, int visible, int slots, @Nullable Object[] constraints) {
  private static final Object[] UNCONSTRAINED = {};

  /** A tuple without constraints. */
  public Tuple(Term[] terms, int slots) {
    this(terms, slots, slots);
  }

  Tuple(Term[] terms, int visible, int slots) {
    this(terms, visible, slots, UNCONSTRAINED);
  }

  /** Fills an array with the first of some live terms. False unless each is plainly constant. */
  public static boolean copyConstants(Term[] live, Term[] constants) {
    for (int i = 0; i < constants.length; i++) {
      Term value = live[i].deref();
      if (!Terms.isConstant(value)) {
        return false;
      }
      constants[i] = value;
    }
    return true;
  }

  public boolean isGround() {
    return slots == 0;
  }

  public boolean isConstrained() {
    return constraints.length > 0;
  }

  /** Whether a goal of {@code freeze/2} or {@code when/2} waits in it. */
  public boolean hasGoals() {
    return !WithGoals.goalsOf(this).isEmpty();
  }

  public @Nullable Object constraint(int domain) {
    Object held = domain < constraints.length ? constraints[domain] : null;
    return held instanceof WithGoals both ? both.constraint() : held;
  }

  /** The same constraints on other terms, which have the same slots. */
  public Tuple withTerms(Term[] others) {
    return new Tuple(others, visible, slots, constraints);
  }

  /** The same tuple with that constraint for one domain. */
  public Tuple with(int domain, Object constraint) {
    @Nullable Object[] all = Arrays.copyOf(constraints, Math.max(constraints.length, domain + 1));
    all[domain] = constraint;
    return new Tuple(terms, visible, slots, all);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple that
        && visible == that.visible
        && slots == that.slots
        && Arrays.equals(terms, that.terms)
        && Arrays.equals(constraints, that.constraints);
  }

  @Override
  public int hashCode() {
    int hash = Terms.mix(slots, Arrays.hashCode(constraints));
    for (Term term : terms) {
      hash = Terms.mix(hash, term.hashCode());
    }
    return hash;
  }
}

package org.tclp.api.domain;

import java.util.Locale;

/** What a domain can do beyond satisfiability, entailment and precise projection. */
public enum Ability {
  /** Offers {@link Store#overApproximate}. */
  OVER_APPROXIMATION,
  /** Offers {@link Store#underApproximate}. */
  UNDER_APPROXIMATION,
  /** Offers {@link Solver#restate}, {@link Solver#join} and {@link Solver#widen}. */
  WIDENING,
  /** Offers {@link Solver#bounds}, by which tables index their calls and answers. */
  BOUNDS,
  /** Offers {@link Store#range}. */
  OPTIMISATION,
  /** Offers {@link Solver#merge}. */
  MERGING,
  /** Offers {@link Solver#complement}. */
  COMPLEMENT;

  /** The name that users see, such as {@code over-approximation}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  UnsupportedOperationException missing() {
    return new UnsupportedOperationException("this domain lacks " + label());
  }
}

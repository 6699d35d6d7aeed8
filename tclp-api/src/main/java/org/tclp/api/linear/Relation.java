package org.tclp.api.linear;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The six numeric relations. */
public enum Relation {
  EQUAL("#="),
  NOT_EQUAL("#\\="),
  LESS("#<"),
  AT_MOST("#=<"),
  GREATER("#>"),
  AT_LEAST("#>=");

  private static final Relation[] ALL = values();

  @SuppressWarnings("ImmutableEnumChecker") // An atom never changes.
  private final Atom symbol;

  Relation(String symbol) {
    this.symbol = Atom.of(symbol);
  }

  /** The relation that a goal states, or null if it is some other goal. */
  public static @Nullable Relation of(Struct goal) {
    for (Relation relation : ALL) {
      if (goal.is(relation.symbol, 2)) {
        return relation;
      }
    }
    return null;
  }

  /** The goals that a numeric domain claims. */
  public static Set<Indicator> indicators() {
    Set<Indicator> indicators = new LinkedHashSet<>();
    for (Relation relation : ALL) {
      indicators.add(new Indicator(relation.symbol, 2));
    }
    return indicators;
  }

  /** The goal that states this relation between two expressions. */
  public Struct between(Term left, Term right) {
    return new Struct(symbol, left, right);
  }

  /** Whether the relation holds, given the sign of the left side less the right. */
  public boolean holds(int sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
    };
  }

  /** The relation with its sides swapped. */
  public Relation converse() {
    return switch (this) {
      case EQUAL, NOT_EQUAL -> this;
      case LESS -> GREATER;
      case AT_MOST -> AT_LEAST;
      case GREATER -> LESS;
      case AT_LEAST -> AT_MOST;
    };
  }

  /** The relation that holds exactly when this one does not. */
  public Relation negation() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      case AT_LEAST -> LESS;
    };
  }
}

package org.tclp.fd.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.propagator.Sum;

/** The connectives of two formulas, each as a relation between their flags. */
public enum Connective {
  AND("#/\\", 1, 2, Relation.AT_LEAST),
  OR("#\\/", 1, 1, Relation.AT_LEAST),
  XOR("#\\", 1, 1, Relation.EQUAL),
  EQUIVALENT("#<==>", -1, 0, Relation.EQUAL),
  IMPLIES("#==>", -1, 0, Relation.AT_MOST),
  IMPLIED("#<==", -1, 0, Relation.AT_LEAST);

  /** The name of negation, which has one argument. */
  public static final String NOT = "#\\";

  private static final List<Connective> ALL = List.of(values());

  private final String symbol;
  private final int secondFactor;
  private final int threshold;
  private final Relation relation;

  Connective(String symbol, int secondFactor, int threshold, Relation relation) {
    this.symbol = symbol;
    this.secondFactor = secondFactor;
    this.threshold = threshold;
    this.relation = relation;
  }

  /** The connective at the root of a term, or null. */
  public static @Nullable Connective of(Struct formula) {
    for (Connective connective : ALL) {
      if (formula.is(connective.symbol, 2)) {
        return connective;
      }
    }
    return null;
  }

  /** Whether a term is made of formulas, by a connective or by negation. */
  public static boolean joins(Struct formula) {
    return formula.is(NOT, 1) || of(formula) != null;
  }

  void reify(Variable flag, Variable first, Variable second, Posting posting) {
    posting.reify(
        flag, Sum.of(first).plus(Int.of(secondFactor), second).plus(Int.of(-threshold)), relation);
  }
}

package org.tclp.gaporder.internal;

import java.util.List;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/**
 * The statement {@code from - to =< bound} about two nodes, or {@code from - to = bound} if it is
 * exact. An edge to or from {@link Differences#ZERO} is a bound on one node.
 */
record Edge(int from, int to, Rational bound, boolean exact) {
  private static final Edge TRUE = atMost(Differences.ZERO, Differences.ZERO, Rational.ZERO);
  private static final Edge FALSE = atMost(Differences.ZERO, Differences.ZERO, Rational.MINUS_ONE);

  static Edge atMost(int from, int to, Rational bound) {
    return new Edge(from, to, bound, false);
  }

  /**
   * The edge with the same integer solutions as a constraint, whose variables are numbered from 1.
   *
   * @throws OutsideDomainException if there is none
   */
  static Edge of(LinearConstraint constraint) {
    LinearForm form = constraint.form().primitive();
    Relation relation = constraint.relation();
    if (form.isConstant()) {
      return relation.holds(form.constant().signum()) ? TRUE : FALSE;
    }
    if (relation == Relation.NOT_EQUAL) {
      throw new OutsideDomainException("both sides of #\\= must have values");
    }
    if (form.size() > 2) {
      throw new OutsideDomainException("a constraint can relate at most two unbound variables");
    }
    if (form.size() == 2 && !form.coefficientAt(0).add(form.coefficientAt(1)).isZero()) {
      throw new OutsideDomainException("only the difference of two variables can be constrained");
    }
    if (relation == Relation.GREATER || relation == Relation.AT_LEAST) {
      form = form.times(Rational.MINUS_ONE);
      relation = relation.converse();
    }
    int from = variableWithSign(form, 1);
    int to = variableWithSign(form, -1);
    Rational limit = form.constant().negate();
    return switch (relation) {
      case EQUAL -> limit.isInteger() ? new Edge(from, to, limit, true) : FALSE;
      case LESS -> atMost(from, to, limit.ceiling().subtract(Rational.ONE));
      default -> atMost(from, to, limit.floor());
    };
  }

  private static int variableWithSign(LinearForm form, int sign) {
    for (int i = 0; i < form.size(); i++) {
      if (form.coefficientAt(i).signum() == sign) {
        return form.variableAt(i);
      }
    }
    return Differences.ZERO;
  }

  /** The ways in which integers can fail this edge, from below to above. */
  List<Edge> opposites() {
    Edge above = atMost(to, from, Rational.MINUS_ONE.subtract(bound));
    return exact ? List.of(atMost(from, to, bound.subtract(Rational.ONE)), above) : List.of(above);
  }

  /** Whether neither end is the constant 0. */
  boolean relatesVariables() {
    return from != Differences.ZERO && to != Differences.ZERO;
  }

  /** Whether the edge follows from the differences, when its ends stand for those points. */
  boolean follows(Differences known, Point start, Point end) {
    return Differences.within(known.bound(start, end), bound)
        && (!exact || Differences.within(known.bound(end, start), bound.negate()));
  }
}

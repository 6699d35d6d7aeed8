package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.rational.EntailmentStrategy;

/**
 * ojAlgo proposes, and exact arithmetic confirms. The proposal is a point that violates a
 * conclusion, or the few premises that prove it. If neither stands, the exact simplex decides.
 */
final class OjAlgoStrategy implements EntailmentStrategy {
  private static final double TOLERANCE = 1e-7;
  private static final int FRACTION_BITS = 30;

  private final Cancellation cancellation;
  private final EntailmentStrategy exact;
  private long proposals;
  private long fallbacks;

  OjAlgoStrategy(Cancellation cancellation) {
    this.cancellation = cancellation;
    this.exact = new SimplexStrategy(cancellation, false);
  }

  @Override
  public boolean entails(
      int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
    for (LinearConstraint conclusion : conclusions) {
      cancellation.check();
      if (!entails(variables, premises, conclusion)) {
        return false;
      }
    }
    return true;
  }

  private boolean entails(
      int variables, List<LinearConstraint> premises, LinearConstraint conclusion) {
    proposals++;
    List<LinearConstraint> counterexample = new ArrayList<>(premises);
    counterexample.add(conclusion.negation());
    DeepestPoint proposal = DeepestPoint.of(variables, counterexample);
    if (proposal != null) {
      if (proposal.depth() > -TOLERANCE && allHold(counterexample, proposal.point())) {
        return false;
      }
      if (proposal.depth() < TOLERANCE
          && exact.entails(variables, tight(premises, proposal), List.of(conclusion))) {
        return true;
      }
    }
    fallbacks++;
    return exact.entails(variables, premises, List.of(conclusion));
  }

  private static boolean allHold(List<LinearConstraint> constraints, double[] point) {
    // One denominator for all coordinates keeps the check in integers.
    Rational unit = Rational.of(1L << FRACTION_BITS);
    Rational[] scaled = new Rational[point.length];
    for (int i = 0; i < point.length; i++) {
      scaled[i] = Rational.of(Math.round(Math.scalb(point[i], FRACTION_BITS)));
    }
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form().withConstant(constraint.form().constant().multiply(unit));
      if (!constraint.relation().holds(form.valueAt(variable -> scaled[variable]).signum())) {
        return false;
      }
    }
    return true;
  }

  private static List<LinearConstraint> tight(
      List<LinearConstraint> premises, DeepestPoint proposal) {
    List<LinearConstraint> tight = new ArrayList<>();
    for (int i = 0; i < premises.size(); i++) {
      if (proposal.slacks()[i] < proposal.depth() + TOLERANCE) {
        tight.add(premises.get(i));
      }
    }
    return tight;
  }

  @Override
  public Map<String, Long> statistics() {
    return new TreeMap<>(Map.of("ojalgo proposals", proposals, "ojalgo fallbacks", fallbacks));
  }
}

package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.rational.EntailmentStrategy;

/**
 * A conclusion is entailed if Fourier-Motzkin elimination derives a contradiction from the premises
 * and its negation. No simplex prunes the work, only Chernikov's rule: after k eliminations, a sum
 * of more than k + 1 of the given inequalities is redundant.
 */
final class EliminationStrategy implements EntailmentStrategy {
  private final Cancellation cancellation;

  EliminationStrategy(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** The form is at least 0, or above it if strict. It is a sum of the given ones in the set. */
  private record Sum(LinearForm form, boolean strict, BitSet sources) {
    static Sum of(LinearConstraint given, int index) {
      BitSet sources = new BitSet();
      sources.set(index);
      Rational sign = given.relation().holds(1) ? Rational.ONE : Rational.MINUS_ONE;
      return new Sum(given.form().times(sign), !given.relation().holds(0), sources);
    }

    boolean isFalse() {
      return form.isConstant() && form.constant().signum() < (strict ? 1 : 0);
    }
  }

  @Override
  public boolean entails(
      int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
    for (LinearConstraint conclusion : conclusions) {
      List<Sum> sums = new ArrayList<>();
      for (LinearConstraint premise : premises) {
        sums.add(Sum.of(premise, sums.size()));
      }
      sums.add(Sum.of(conclusion.negation(), sums.size()));
      if (!isContradictory(sums, variables)) {
        return false;
      }
    }
    return true;
  }

  private boolean isContradictory(List<Sum> given, int variables) {
    List<Sum> sums = given;
    for (int eliminated = 1; !sums.isEmpty(); eliminated++) {
      sums = eliminate(sums, cheapest(sums, variables), eliminated + 1);
      for (Sum sum : sums) {
        if (sum.isFalse()) {
          return true;
        }
      }
      sums.removeIf(sum -> sum.form.isConstant());
    }
    return false;
  }

  private static int cheapest(List<Sum> sums, int variables) {
    long[] lowers = new long[variables];
    long[] uppers = new long[variables];
    for (Sum sum : sums) {
      for (int i = 0; i < sum.form.size(); i++) {
        (sum.form.coefficientAt(i).signum() > 0 ? lowers : uppers)[sum.form.variableAt(i)]++;
      }
    }
    int best = -1;
    for (int next = 0; next < variables; next++) {
      if (lowers[next] + uppers[next] > 0
          && (best < 0 || lowers[next] * uppers[next] < lowers[best] * uppers[best])) {
        best = next;
      }
    }
    return best;
  }

  private List<Sum> eliminate(List<Sum> sums, int variable, int mostSources) {
    List<Sum> lowers = new ArrayList<>();
    List<Sum> uppers = new ArrayList<>();
    List<Sum> result = new ArrayList<>();
    for (Sum sum : sums) {
      int sign = sum.form.coefficientOf(variable).signum();
      (sign > 0 ? lowers : sign < 0 ? uppers : result).add(sum);
    }
    // A sum that is not redundant is determined by its sources, so one for each set is enough.
    Set<BitSet> seen = new HashSet<>();
    for (Sum lower : lowers) {
      cancellation.check();
      for (Sum upper : uppers) {
        BitSet sources = (BitSet) lower.sources.clone();
        sources.or(upper.sources);
        if (sources.cardinality() <= mostSources && seen.add(sources)) {
          LinearForm form =
              lower
                  .form
                  .times(upper.form.coefficientOf(variable).negate())
                  .plus(lower.form.coefficientOf(variable), upper.form);
          result.add(new Sum(form.primitive(), lower.strict || upper.strict, sources));
        }
      }
    }
    return result;
  }
}

package org.tclp.rational.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;

/**
 * ojAlgo's guess, in doubles, at the point that is deepest inside some inequalities, or least far
 * outside. Nothing may be concluded from it unchecked.
 *
 * @param depth the least of the slacks, up to 1; negative if there seems to be no solution
 * @param slacks by how much the point satisfies each inequality, scaled to a largest coefficient of
 *     1
 */
record DeepestPoint(double[] point, double depth, double[] slacks) {
  private static final int ITERATIONS_FOR_EACH_ROW = 20;

  /** Null if the numbers do not fit doubles, or ojAlgo finds no optimum. */
  static @Nullable DeepestPoint of(int variables, List<LinearConstraint> inequalities) {
    double[][] rows = new double[inequalities.size()][variables + 1];
    double[] limits = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      limits[i] = fill(rows[i], inequalities.get(i));
      if (!Double.isFinite(limits[i])) {
        return null;
      }
    }
    double[] solution = maximiseDepth(rows, limits);
    if (solution == null) {
      return null;
    }
    double[] slacks = limits.clone();
    for (int i = 0; i < rows.length; i++) {
      for (int variable = 0; variable < variables; variable++) {
        slacks[i] -= rows[i][variable] * solution[variable];
      }
    }
    return new DeepestPoint(Arrays.copyOf(solution, variables), solution[variables], slacks);
  }

  /** Writes an inequality as {@code row · (x, depth) <= limit}, and gives the limit. */
  private static double fill(double[] row, LinearConstraint inequality) {
    LinearForm form = inequality.form();
    double largest = 0;
    for (int i = 0; i < form.size(); i++) {
      largest = Math.max(largest, Math.abs(form.coefficientAt(i).doubleValue()));
    }
    double scale = inequality.relation().holds(1) ? largest : -largest;
    for (int i = 0; i < form.size(); i++) {
      row[form.variableAt(i)] = -form.coefficientAt(i).doubleValue() / scale;
    }
    row[row.length - 1] = 1;
    return Double.isFinite(scale) ? form.constant().doubleValue() / scale : Double.NaN;
  }

  private static double @Nullable [] maximiseDepth(double[][] rows, double[] limits) {
    int width = rows[0].length;
    double[] cost = new double[width];
    cost[width - 1] = -1;
    LinearSolver.Builder program = LinearSolver.newBuilder(cost);
    for (int i = 0; i < rows.length; i++) {
      program.inequality(limits[i], rows[i]);
    }
    for (int i = 0; i < width; i++) {
      program.range(i, Double.NEGATIVE_INFINITY, i == width - 1 ? 1 : Double.POSITIVE_INFINITY);
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = ITERATIONS_FOR_EACH_ROW * (rows.length + width);
    Optimisation.Result result = program.build(options).solve();
    double[] solution = new double[width];
    for (int i = 0; i < width; i++) {
      solution[i] = result.getState().isOptimal() ? result.doubleValue(i) : Double.NaN;
      if (!Double.isFinite(solution[i])) {
        return null;
      }
    }
    return solution;
  }
}

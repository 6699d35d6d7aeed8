package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The programs of {@code examples/finite/timed} for Choco, with the same constraints and search.
 */
final class ChocoModels {
  private ChocoModels() {}

  /** What {@code top/1} of that program gives. */
  static long solve(String problem) {
    Model model = new Model();
    return switch (problem) {
      case "pairs" -> count(model, pairs(model, 8), true);
      case "queens" -> count(model, queens(model, 11), true);
      case "ruler" -> shortestRuler(model, 8);
      case "series" -> zerosOfSeries(model, 50);
      case "triples" -> count(model, triples(model, 250), false);
      default -> throw new IllegalArgumentException("no model of " + problem);
    };
  }

  private static Solver search(Model model, IntVar[] variables, boolean firstFail) {
    Solver solver = model.getSolver();
    solver.setSearch(
        firstFail
            ? Search.intVarSearch(new FirstFail(model), new IntDomainMin(), variables)
            : Search.inputOrderLBSearch(variables));
    return solver;
  }

  private static long count(Model model, IntVar[] variables, boolean firstFail) {
    Solver solver = search(model, variables, firstFail);
    long count = 0;
    while (solver.solve()) {
      count++;
    }
    return count;
  }

  private static IntVar[] pairs(Model model, int pairs) {
    IntVar[] places = model.intVarArray(2 * pairs, 1, 2 * pairs, false);
    for (int k = 1; k <= pairs; k++) {
      model.arithm(places[pairs + k - 1], "=", places[k - 1], "+", k + 1).post();
    }
    model.allDifferent(places, "AC").post();
    return places;
  }

  private static IntVar[] queens(Model model, int size) {
    IntVar[] rows = model.intVarArray(size, 1, size, false);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        for (int gap : new int[] {0, j - i, i - j}) {
          model.arithm(rows[i], "!=", rows[j], "+", gap).post();
        }
      }
    }
    return rows;
  }

  private static long shortestRuler(Model model, int size) {
    IntVar[] marks = model.intVarArray(size, 0, size * size, false);
    model.arithm(marks[0], "=", 0).post();
    List<IntVar> distances = new ArrayList<>();
    for (int to = 1; to < size; to++) {
      model.arithm(marks[to - 1], "<", marks[to]).post();
      for (int from = 0; from < to; from++) {
        IntVar distance = model.intVar(1, size * size, false);
        model.arithm(marks[to], "-", marks[from], "=", distance).post();
        distances.add(distance);
      }
    }
    model.allDifferent(distances.toArray(IntVar[]::new), "FC").post();
    return search(model, marks, false)
        .findOptimalSolution(marks[size - 1], false)
        .getIntVal(marks[size - 1]);
  }

  private static long zerosOfSeries(Model model, int size) {
    IntVar[] series = model.intVarArray(size, 0, size - 1, false);
    for (int value = 0; value < size; value++) {
      BoolVar[] flags = model.boolVarArray(size);
      for (int i = 0; i < size; i++) {
        model.reifyXeqC(series[i], value, flags[i]);
      }
      model.sum(flags, "=", series[value]).post();
    }
    model.sum(series, "=", size).post();
    return search(model, series, false).findSolution().getIntVal(series[0]);
  }

  private static IntVar[] triples(Model model, int longest) {
    IntVar[] sides = model.intVarArray(3, 1, longest, true);
    IntVar[] squares = model.intVarArray(3, 1, longest * longest, true);
    for (int i = 0; i < sides.length; i++) {
      model.square(squares[i], sides[i]).post();
    }
    model.arithm(sides[0], "<", sides[1]).post();
    model.arithm(squares[0], "+", squares[1], "=", squares[2]).post();
    return sides;
  }
}

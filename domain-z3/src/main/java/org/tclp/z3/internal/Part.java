package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** A satisfiable formula with some of its rational solutions. */
record Part(Formula body, List<Map<Integer, Rational>> solutions) {
  static final Part EMPTY = new Part(Junction.TRUE, List.of(Map.of()));

  /** The conjunction of parts that share no variable. */
  static Part union(List<Part> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? EMPTY : parts.get(0);
    }
    Formula body = Junction.all(parts.stream().map(Part::body).toList());
    List<Map<Integer, Rational>> solutions = new ArrayList<>();
    for (Part part : parts) {
      if (part.solutions.isEmpty()) {
        return new Part(body, List.of());
      }
      while (solutions.size() < part.solutions.size()) {
        solutions.add(new HashMap<>());
      }
    }
    for (int i = 0; i < solutions.size(); i++) {
      for (Part part : parts) {
        solutions.get(i).putAll(part.solutions.get(i % part.solutions.size()));
      }
    }
    return new Part(body, solutions);
  }

  /** The values of some sums at each of the solutions. */
  List<Map<Integer, Rational>> evaluate(Map<Integer, Sum> values) {
    List<Map<Integer, Rational>> points = new ArrayList<>(solutions.size());
    for (Map<Integer, Rational> solution : solutions) {
      Map<Integer, Rational> point = new HashMap<>();
      values.forEach((variable, value) -> point.put(variable, value.valueAt(solution)));
      points.add(point);
    }
    return points;
  }

  /** Whether every solution satisfies a formula, each of whose variables stands for a sum. */
  boolean implies(Formula formula, Map<Integer, Sum> values, Oracle oracle) {
    for (Map<Integer, Rational> point : evaluate(values)) {
      if (!formula.holdsAt(point)) {
        return false;
      }
    }
    Formula conclusion = formula.substitute(values);
    return conclusion.isTrue() || oracle.implies(body, conclusion);
  }
}

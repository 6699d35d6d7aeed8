package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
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

  /** Whether every solution satisfies a formula. */
  boolean implies(Formula conclusion, Oracle oracle) {
    for (Map<Integer, Rational> solution : solutions) {
      if (!conclusion.holdsAt(solution)) {
        return false;
      }
    }
    return conclusion.isTrue() || oracle.implies(body, conclusion);
  }
}

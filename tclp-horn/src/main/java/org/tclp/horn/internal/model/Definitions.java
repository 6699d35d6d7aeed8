package org.tclp.horn.internal.model;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Inliner;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Problem;
import org.tclp.horn.internal.smt.Script;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/** Turns covers of the simplified rules into definitions of the file's own predicates. */
public final class Definitions {
  private final Smt smt;
  private final List<Cover> covers;
  private final Map<Predicate, BoolExpr> bodies = new HashMap<>();

  private Definitions(Smt smt, List<Cover> covers) {
    this.smt = smt;
    this.covers = covers;
  }

  /**
   * One {@code define-fun} for each declaration.
   *
   * @param covers in turn what can be derived, and what can lead to {@code false}, each within the
   *     one before it
   */
  public static String write(Smt smt, Problem problem, List<Cover> covers) {
    Definitions definitions = new Definitions(smt, covers);
    for (int i = problem.inlined().size() - 1; i >= 0; i--) {
      definitions.restore(problem.inlined().get(i));
    }
    StringBuilder text = new StringBuilder();
    for (Script.Declaration declaration : problem.script().declarations().values()) {
      StringJoiner parameters = new StringJoiner(" ", " (", ") ");
      for (int i = 0; i < declaration.sorts().size(); i++) {
        parameters.add("(x" + i + " " + declaration.sorts().get(i) + ")");
      }
      Predicate predicate = problem.relevant().get(declaration.name());
      String body =
          predicate == null
              ? definitions.anyValue(problem.script(), declaration)
              : definitions.print(predicate);
      text.append("(define-fun ").append(declaration.name()).append(parameters);
      text.append(declaration.result()).append("\n  ");
      text.append(body.replace("\n", "\n  ")).append(")\n");
    }
    return text.toString();
  }

  /**
   * True for a predicate that cannot lead to {@code false}, and any value for an unused function.
   */
  private String anyValue(Script script, Script.Declaration declaration) {
    Sort sort = script.sort(smt, declaration.result());
    if (sort instanceof BoolSort) {
      return "true";
    }
    Model empty = Objects.requireNonNull(smt.solve(smt.z3().mkTrue()));
    return empty.eval(smt.z3().mkFreshConst("v", sort), true).getSExpr();
  }

  private String print(Predicate predicate) {
    List<ArithExpr<?>> arguments = parameters(predicate);
    for (int i = 0; i < predicate.arity(); i++) {
      if (predicate.type(i) == Type.BOOL) {
        arguments.set(i, smt.asNumber(smt.z3().mkBoolConst(name(predicate, i))));
      }
    }
    return holds(predicate, arguments).simplify().toString();
  }

  private static String name(Predicate predicate, int argument) {
    return "x" + predicate.positions().get(argument);
  }

  private List<ArithExpr<?>> parameters(Predicate predicate) {
    List<ArithExpr<?>> parameters = new ArrayList<>();
    for (int i = 0; i < predicate.arity(); i++) {
      String name = name(predicate, i);
      boolean real = predicate.type(i) == Type.REAL;
      parameters.add(real ? smt.z3().mkRealConst(name) : smt.z3().mkIntConst(name));
    }
    return parameters;
  }

  /** An inlined predicate holds of exactly what its rules derive. */
  private void restore(Inliner.Inlined inlined) {
    List<ArithExpr<?>> parameters = parameters(inlined.predicate());
    List<BoolExpr> images = new ArrayList<>();
    for (Rule rule : inlined.rules()) {
      Valuation variables = Valuation.of(smt, rule);
      List<BoolExpr> parts = new ArrayList<>(List.of(variables.formula(rule.constraints())));
      parts.add(smt.equal(parameters, variables.arguments(rule.head())));
      for (Goal goal : rule.body()) {
        parts.add(holds(goal.predicate(), variables.arguments(goal)));
      }
      images.add(Image.of(smt, inlined.predicate(), parameters, variables.terms(), smt.and(parts)));
    }
    bodies.put(inlined.predicate(), smt.or(images));
  }

  private BoolExpr holds(Predicate predicate, List<ArithExpr<?>> arguments) {
    BoolExpr body = bodies.get(predicate);
    if (body != null) {
      Expr<?>[] from = parameters(predicate).toArray(new Expr<?>[0]);
      return (BoolExpr) body.substitute(from, arguments.toArray(new Expr<?>[0]));
    }
    // Derivable, and either harmless or still derivable among the harmful, and so on.
    BoolExpr rest = smt.z3().mkBool(covers.size() % 2 == 1);
    for (int i = covers.size() - 1; i >= 0; i--) {
      BoolExpr covered = covers.get(i).holds(smt, predicate, arguments);
      rest = i % 2 == 0 ? smt.and(List.of(covered, rest)) : smt.or(List.of(smt.not(covered), rest));
    }
    return rest;
  }
}

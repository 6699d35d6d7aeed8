package org.tclp.horn.internal.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Quantifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.ProgramException;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Clause.Call;

/**
 * Reads assertions as clauses. Each way in which an assertion can be false is a clause: the calls
 * that are then true are its body, and the call that is false is its head.
 */
final class ClauseReader {
  private static final int MOST_WAYS = 4096;

  /** One way: the calls that hold, the calls that do not, and what holds of the variables. */
  private record Way(List<Call> body, List<Call> heads, List<BoolExpr> constraints) {
    static final Way ALWAYS = new Way(List.of(), List.of(), List.of());

    Way and(Way other) {
      return new Way(
          concat(body, other.body),
          concat(heads, other.heads),
          concat(constraints, other.constraints));
    }
  }

  private final Smt smt;
  private final Script script;
  private final Theories theories;
  private final Map<String, Predicate> predicates = new HashMap<>();
  private List<Expr<?>> variables = new ArrayList<>();

  private ClauseReader(Script script, Smt smt) {
    this.smt = smt;
    this.script = script;
    this.theories = new Theories(script.declarations().keySet());
  }

  /**
   * The clauses of a script, numbered alike in every context.
   *
   * @throws ProgramException if the script is malformed
   * @throws UnsupportedException if it is outside the theories, or not made of Horn clauses
   */
  static List<Clause> read(Script script, Smt smt) {
    ClauseReader reader = new ClauseReader(script, smt);
    List<Clause> clauses = new ArrayList<>();
    BoolExpr[] assertions = script.parse(smt);
    for (int i = 0; i < assertions.length; i++) {
      reader.read(assertions[i], script.line(i), clauses);
    }
    return clauses;
  }

  private void read(BoolExpr assertion, int line, List<Clause> clauses) {
    variables = new ArrayList<>();
    for (Way way : ways(assertion, false)) {
      if (way.heads.size() > 1) {
        throw new UnsupportedException("a clause with two heads, at line " + line);
      }
      Call head = way.heads.isEmpty() ? new Call(Predicate.FALSE, List.of()) : way.heads.get(0);
      clauses.add(
          new Clause(clauses.size(), line, variables, head, way.body, smt.and(way.constraints)));
    }
  }

  /** The ways in which a formula can have a truth value. */
  private List<Way> ways(Expr<?> formula, boolean truth) {
    if (!theories.isStructure(formula)) {
      BoolExpr constraint = truth ? (BoolExpr) formula : smt.not((BoolExpr) formula);
      return List.of(new Way(List.of(), List.of(), List.of(constraint)));
    }
    if (formula instanceof Quantifier quantifier) {
      if (quantifier.isExistential() != truth) {
        throw new UnsupportedException("alternating quantifiers");
      }
      return ways(instantiate(quantifier), truth);
    }
    if (theories.isCall(formula)) {
      List<Call> call = List.of(call(formula));
      return List.of(new Way(truth ? call : List.of(), truth ? List.of() : call, List.of()));
    }
    Expr<?>[] parts = formula.getArgs();
    return switch (Theories.kind(formula)) {
      case Z3_OP_NOT -> ways(parts[0], !truth);
      case Z3_OP_AND -> combine(parts, truth, truth);
      case Z3_OP_OR -> combine(parts, truth, !truth);
      case Z3_OP_IMPLIES -> combine(ways(parts[0], !truth), ways(parts[1], truth), !truth);
      case Z3_OP_ITE -> branch(parts[0], ways(parts[1], truth), ways(parts[2], truth));
      case Z3_OP_EQ, Z3_OP_IFF -> {
        if (!parts[0].isBool()) {
          throw nested();
        }
        yield branch(parts[0], ways(parts[1], truth), ways(parts[1], !truth));
      }
      default -> throw nested();
    };
  }

  private static UnsupportedException nested() {
    return new UnsupportedException("a predicate or a quantifier inside a term");
  }

  private List<Way> branch(Expr<?> condition, List<Way> ifTrue, List<Way> ifFalse) {
    return concat(
        combine(ways(condition, true), ifTrue, true),
        combine(ways(condition, false), ifFalse, true));
  }

  private List<Way> combine(Expr<?>[] parts, boolean truth, boolean all) {
    List<Way> ways = all ? List.of(Way.ALWAYS) : List.of();
    for (Expr<?> part : parts) {
      ways = combine(ways, ways(part, truth), all);
    }
    return ways;
  }

  private static List<Way> combine(List<Way> first, List<Way> second, boolean both) {
    if ((both ? (long) first.size() * second.size() : first.size() + second.size()) > MOST_WAYS) {
      throw new UnsupportedException("an assertion of more than " + MOST_WAYS + " clauses");
    }
    if (!both) {
      return concat(first, second);
    }
    List<Way> ways = new ArrayList<>();
    for (Way one : first) {
      for (Way other : second) {
        ways.add(one.and(other));
      }
    }
    return ways;
  }

  private Expr<?> instantiate(Quantifier quantifier) {
    com.microsoft.z3.Sort[] sorts = quantifier.getBoundVariableSorts();
    Expr<?>[] constants = new Expr<?>[sorts.length];
    for (int i = 0; i < sorts.length; i++) {
      // No name in a file has a bar in it. Z3 counts bound variables from the last one.
      Expr<?> constant = smt.z3().mkConst("|" + variables.size(), sorts[i]);
      constants[sorts.length - 1 - i] = constant;
      variables.add(constant);
    }
    return quantifier.getBody().substituteVars(constants);
  }

  private Call call(Expr<?> application) {
    List<Expr<?>> arguments = List.of(application.getArgs());
    for (Expr<?> argument : arguments) {
      if (theories.isStructure(argument)) {
        throw nested();
      }
    }
    String symbol = application.getFuncDecl().getName().toString();
    Predicate predicate = predicates.get(symbol);
    if (predicate == null) {
      List<Type> types = new ArrayList<>();
      arguments.forEach(argument -> types.add(Theories.type(argument.getSort())));
      String name = Objects.requireNonNull(script.declarations().get(symbol)).name();
      predicate = Predicate.of(predicates.size(), name, types);
      predicates.put(symbol, predicate);
    }
    return new Call(predicate, arguments);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}

package org.tclp.horn.internal.smt;

import com.microsoft.z3.Expr;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Type;

/** Tells linear arithmetic and Booleans from the theories that the solver lacks. */
public final class Theories {
  /** Bounds the recursion of everything that walks a formula. */
  private static final int DEEPEST = 20_000;

  private final Map<Expr<?>, Boolean> hasPredicate = new HashMap<>();
  private final Set<String> predicates;

  Theories(Set<String> predicates) {
    this.predicates = predicates;
  }

  static Type type(com.microsoft.z3.Sort sort) {
    return switch (sort.getSortKind()) {
      case Z3_INT_SORT -> Type.INT;
      case Z3_REAL_SORT -> Type.REAL;
      case Z3_BOOL_SORT -> Type.BOOL;
      case Z3_ARRAY_SORT -> throw new UnsupportedException("arrays");
      case Z3_BV_SORT -> throw new UnsupportedException("bit-vectors");
      case Z3_DATATYPE_SORT -> throw new UnsupportedException("algebraic data types");
      case Z3_SEQ_SORT, Z3_RE_SORT -> throw new UnsupportedException("strings and sequences");
      case Z3_FLOATING_POINT_SORT, Z3_ROUNDING_MODE_SORT ->
          throw new UnsupportedException("floating-point numbers");
      default -> throw new UnsupportedException("the sort " + sort);
    };
  }

  /** The operator of an application. */
  public static Z3_decl_kind kind(Expr<?> application) {
    return application.getFuncDecl().getDeclKind();
  }

  /** Whether a term is an application of one of the file's predicates. */
  boolean isCall(Expr<?> term) {
    return term.isApp()
        && kind(term) == Z3_decl_kind.Z3_OP_UNINTERPRETED
        && predicates.contains(term.getFuncDecl().getName().toString());
  }

  /** Whether a term has a predicate or a quantifier in it. Refuses what is outside the theories. */
  boolean isStructure(Expr<?> term) {
    return inspect(term, 0);
  }

  private boolean inspect(Expr<?> term, int depth) {
    Boolean known = hasPredicate.get(term);
    if (known != null) {
      return known;
    }
    if (depth > DEEPEST) {
      throw new UnsupportedException("terms nested more than " + DEEPEST + " deep");
    }
    if (term.isQuantifier()) {
      return true;
    }
    boolean found = isCall(term);
    if (type(term.getSort()) != Type.BOOL && found) {
      throw new UnsupportedException("uninterpreted functions");
    }
    Expr<?>[] arguments = term.getArgs();
    for (Expr<?> argument : arguments) {
      found |= inspect(argument, depth + 1);
    }
    checkOperator(term, arguments);
    hasPredicate.put(term, found);
    return found;
  }

  private static void checkOperator(Expr<?> term, Expr<?>[] arguments) {
    switch (kind(term)) {
      case Z3_OP_MUL -> {
        int factors = 0;
        for (Expr<?> argument : arguments) {
          factors += constant(argument) == null ? 1 : 0;
        }
        if (factors > 1) {
          throw new UnsupportedException("non-linear arithmetic");
        }
      }
      case Z3_OP_DIV, Z3_OP_IDIV, Z3_OP_MOD, Z3_OP_REM -> {
        Rational divisor = constant(arguments[1]);
        if (divisor == null || divisor.isZero()) {
          throw new UnsupportedException(
              divisor == null ? "non-linear arithmetic" : "division by zero");
        }
      }
      case Z3_OP_TRUE,
          Z3_OP_FALSE,
          Z3_OP_AND,
          Z3_OP_OR,
          Z3_OP_NOT,
          Z3_OP_IMPLIES,
          Z3_OP_XOR,
          Z3_OP_IFF,
          Z3_OP_EQ,
          Z3_OP_DISTINCT,
          Z3_OP_ITE,
          Z3_OP_LE,
          Z3_OP_LT,
          Z3_OP_GE,
          Z3_OP_GT,
          Z3_OP_ANUM,
          Z3_OP_ADD,
          Z3_OP_SUB,
          Z3_OP_UMINUS,
          Z3_OP_ABS,
          Z3_OP_TO_REAL,
          Z3_OP_TO_INT,
          Z3_OP_IS_INT,
          Z3_OP_UNINTERPRETED -> {}
      default -> throw new UnsupportedException("the function " + term.getFuncDecl().getName());
    }
  }

  /** The value of a term that has only one, or null. */
  public static @Nullable Rational constant(Expr<?> term) {
    Expr<?> simple = term.isNumeral() ? term : term.simplify();
    return simple.isNumeral() ? Smt.number(simple) : null;
  }
}

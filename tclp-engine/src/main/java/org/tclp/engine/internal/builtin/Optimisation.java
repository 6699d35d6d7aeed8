package org.tclp.engine.internal.builtin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Braced;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.syntax.Notation;

/** What clpq can ask of the store: bounds, entailment, and the constraints as a term. */
final class Optimisation {
  private Optimisation() {}

  static void define(Registry registry) {
    registry.define(
        "inf",
        2,
        Purity.IMPURE,
        (context, args) -> found(context, range(context, args[0]).lower(), args[1]));
    registry.define(
        "sup",
        2,
        Purity.IMPURE,
        (context, args) -> found(context, range(context, args[0]).upper(), args[1]));
    registry.define("$supremum", 3, Purity.IMPURE, Optimisation::supremum);
    registry.define(
        "$projection",
        2,
        Purity.IMPURE,
        (context, args) -> context.unify(args[1], projection(context, args[0])));
    registry.define("entailed", 1, Purity.IMPURE, Optimisation::entailed);
    registry.define(
        "bb_inf",
        4,
        Purity.IMPURE,
        (context, args) -> {
          Term best = new BranchAndBound(context, Terms.elements(args[0]), args[1]).minimum();
          return found(context, best, Struct.of("-", args[2], args[3]));
        });
  }

  /** As sup/2, and tells in the third argument whether the bound is {@code reached} or not. */
  private static boolean supremum(Context context, Term[] args) {
    Bounds range = range(context, args[0]);
    return found(context, range.upper(), args[1])
        && context.unify(args[2], Atom.of(range.upperAttained() ? "reached" : "approached"));
  }

  private static boolean found(Context context, @Nullable Term value, Term result) {
    return value != null && context.unify(result, value);
  }

  /** A goal that waits could cut the range down, so it is an error here. */
  static Bounds range(Context context, Term expression) {
    Stores stores = context.stores();
    int domain =
        stores
            .domains()
            .claimant(stores.domains().hasBraced() ? Braced.BRACES : Indicator.of("#=", 2));
    if (domain < 0
        || !stores.domains().chosen().get(domain).abilities().contains(Ability.OPTIMISATION)) {
      throw Arguments.missing(
          "ability",
          Atom.of(Ability.OPTIMISATION.label()),
          "no chosen domain can optimise; use the domain rational");
    }
    stores.requireDecided(0);
    return stores.of(domain).range(expression);
  }

  static boolean post(Context context, Struct constraint) {
    return ConstraintSyntax.postAsInBraces(context, constraint) && context.bindings().propagate();
  }

  private static boolean entailed(Context context, Term[] args) {
    Term constraints =
        args[0] instanceof Struct braces && braces.is("{}", 1) ? braces.arg(0) : args[0];
    for (Term constraint : Terms.conjuncts(constraints)) {
      Struct comparison = Arguments.compound(constraint);
      for (List<Struct> breach : breaches(comparison)) {
        if (isPossible(context, breach)) {
          return false;
        }
      }
      if (Terms.variables(comparison).stream().anyMatch(one -> ((Var) one).sort() == Sort.ATOM)) {
        return false;
      }
    }
    return true;
  }

  /** The ways for a comparison to be false: its opposite holds, or it divides by 0. */
  private static List<List<Struct>> breaches(Struct comparison) {
    Relation relation =
        Notation.ofGoal(comparison) != null
            ? Notation.ofGoal(comparison)
            : Notation.inBraces(comparison);
    if (relation == null) {
      throw ProgramException.type("constraint", comparison);
    }
    List<List<Struct>> ways = new ArrayList<>();
    for (Relation opposite :
        relation == Relation.EQUAL
            ? List.of(Relation.LESS, Relation.GREATER)
            : List.of(relation.negation())) {
      ways.add(List.of(opposite.between(comparison.arg(0), comparison.arg(1))));
    }
    Deque<Term> pending = new ArrayDeque<>(List.of(comparison.args()));
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Struct operation && operation.arity() > 0) {
        switch (operation.name().name()) {
          case "/", "rdiv", "//", "div", "mod", "rem" ->
              ways.add(List.of(isZero(operation.arg(operation.arity() - 1))));
          case "^", "**", "pow", "exp" ->
              ways.add(
                  List.of(
                      Relation.LESS.between(operation.arg(operation.arity() - 1), Rational.ZERO),
                      isZero(operation.arg(0))));
          default -> {}
        }
        Collections.addAll(pending, operation.args());
      }
    }
    return ways;
  }

  private static Struct isZero(Term expression) {
    return Relation.EQUAL.between(expression, Rational.ZERO);
  }

  /**
   * The list of the pieces of the projection on some terms, each as {@code Terms-Goals}. A goal
   * that waits cannot be projected, so the copy of a store with one may have hidden variables.
   */
  private static Term projection(Context context, Term terms) {
    if (context.stores().waiting() > 0) {
      return Terms.list(List.of(Copies.renamed(context, Copies.described(context, terms))));
    }
    List<Term> pieces = new ArrayList<>();
    for (Tuple piece : Projections.precise(context.stores(), Skeleton.of(new Term[] {terms}))) {
      pieces.add(Copies.renamed(context, Copies.described(context, piece)));
    }
    return Terms.list(pieces);
  }

  private static boolean isPossible(Context context, List<Struct> constraints) {
    int mark = context.bindings().mark();
    boolean possible = constraints.stream().allMatch(constraint -> post(context, constraint));
    if (possible) {
      context.stores().requireDecided(0);
    }
    context.bindings().undo(mark);
    return possible;
  }
}

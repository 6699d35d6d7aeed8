package org.tclp.engine.internal.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Braced;
import org.tclp.engine.internal.store.Stores;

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
      for (Relation opposite : opposites(comparison)) {
        if (isPossible(context, opposite.between(comparison.arg(0), comparison.arg(1)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Relation> opposites(Struct comparison) {
    return switch (comparison.arity() == 2 ? comparison.name().name() : "") {
      case "=", "=:=", "#=", ".=." -> List.of(Relation.LESS, Relation.GREATER);
      case "=\\=", "#\\=", ".<>." -> List.of(Relation.EQUAL);
      case "<", "#<", ".<." -> List.of(Relation.AT_LEAST);
      case "=<", "#=<", ".=<." -> List.of(Relation.GREATER);
      case ">", "#>", ".>." -> List.of(Relation.AT_MOST);
      case ">=", "#>=", ".>=." -> List.of(Relation.LESS);
      default -> throw ProgramException.type("constraint", comparison);
    };
  }

  private static boolean isPossible(Context context, Struct constraint) {
    int mark = context.bindings().mark();
    boolean possible = post(context, constraint);
    if (possible) {
      context.stores().requireDecided(0);
    }
    context.bindings().undo(mark);
    return possible;
  }
}

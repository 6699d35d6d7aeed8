package org.tclp.engine.internal.builtin;

import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Braced;
import org.tclp.engine.internal.store.Catalog;
import org.tclp.engine.internal.syntax.Notation;

/** The ways to write a constraint: a domain's own goals, Ciao's relations, and clpq's braces. */
public final class ConstraintSyntax {

  private ConstraintSyntax() {}

  static void define(Registry registry, DomainFacts facts) {
    for (Map.Entry<String, Relation> relation : Notation.CIAO.entrySet()) {
      registry.define(
          relation.getKey(),
          2,
          Purity.PURE,
          posting(relation.getValue().between(Atom.NIL, Atom.NIL).name(), facts));
    }
    registry.define("{}", 1, Purity.PURE, ConstraintSyntax::braces);
  }

  /** Whether such goals are constraints, in any notation. */
  public static boolean isConstraint(Indicator goal, Catalog catalog) {
    return catalog.isConstraint(goal)
        || Relation.indicators().contains(goal)
        || goal.equals(Indicator.of("{}", 1))
        || (goal.arity() == 2 && Notation.CIAO.containsKey(goal.name().name()));
  }

  /** A constraint in the notation of its domain. */
  public static Term standardForm(Term constraint) {
    if (!(constraint instanceof Struct goal)) {
      return constraint;
    }
    Relation relation = Notation.ofGoal(goal);
    if (relation != null) {
      return relation.between(goal.arg(0), goal.arg(1));
    }
    return goal.is("{}", 1) ? fromBraces(goal.arg(0)) : goal;
  }

  /** The built-in that posts goals of that name to the domain that claims them. */
  public static Builtin posting(Atom name, DomainFacts facts) {
    return (context, arguments) -> {
      facts.requireCurrent(context.stores());
      return post(context, new Struct(name, arguments));
    };
  }

  private static boolean post(Context context, Struct goal) {

    try {
      return context.stores().post(goal, context.place());
    } catch (ProgramException e) {
      if (NonNumbers.cameAsValues(goal, context.written())) {
        return false;
      }
      throw e;
    }
  }

  private static boolean braces(Context context, Term[] arguments) {
    Term inside = arguments[0];
    if (!context.stores().domains().hasBraced()) {
      return context.continueWith(fromBraces(inside));
    }
    if (inside instanceof Struct pair && (pair.is(",", 2) || pair.is(";", 2))) {
      return context.continueWith(
          new Struct(
              pair.name(), Braced.BRACES.apply(pair.arg(0)), Braced.BRACES.apply(pair.arg(1))));
    }
    return postAsInBraces(context, (Struct) fromConjunct(inside));
  }

  /** Posts a relation to the domain that takes braces. */
  static boolean postAsInBraces(Context context, Struct relation) {
    boolean apart = context.stores().domains().hasBraced();
    return context
        .stores()
        .post(apart ? (Struct) Braced.BRACES.apply(relation) : relation, context.place());
  }

  /** The goal that the inside of clpq's braces stands for. */
  public static Term fromBraces(Term inside) {
    List<Term> goals = Terms.conjuncts(inside);
    goals.replaceAll(ConstraintSyntax::fromConjunct);
    return Terms.conjunction(goals);
  }

  private static Term fromConjunct(Term goal) {
    if (goal instanceof Var) {
      throw ProgramException.instantiation("a constraint in braces is unbound");
    }
    if (goal instanceof Struct either && either.is(";", 2)) {
      return new Struct(either.name(), fromBraces(either.arg(0)), fromBraces(either.arg(1)));
    }
    Relation relation = Notation.inBraces(goal);
    if (relation == null) {
      throw ProgramException.type("constraint", goal);
    }
    return relation.between(((Struct) goal).arg(0), ((Struct) goal).arg(1));
  }
}

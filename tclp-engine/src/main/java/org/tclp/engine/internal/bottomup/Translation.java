package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.PurityAnalysis;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.program.UnknownPredicate;

/** Turns one body into steps, and refuses the goals that have no bottom-up meaning. */
final class Translation {
  private final Database database;
  private final boolean ofSystem;
  private int calls;

  /** The variables of the head, and of the goals so far. */
  private Set<Term> earlier = new HashSet<>();

  Translation(Database database, boolean ofSystem) {
    this.database = database;
    this.ofSystem = ofSystem;
  }

  /** The steps of a clause whose caller may give values to those terms. */
  List<Step> steps(Term body, List<Term> given) {
    earlier.addAll(Terms.variables(Terms.list(given)));
    return steps(body);
  }

  List<Step> steps(Term body) {
    List<Step> steps = new ArrayList<>();
    for (Term goal : Terms.conjuncts(body)) {
      if (!(goal instanceof Struct || goal instanceof Atom)) {
        throw refusal("a goal that is a variable", "write the goal itself");
      }
      Indicator indicator = Indicator.of(goal);
      Term[] arguments = goal instanceof Struct struct ? struct.args() : new Term[0];
      Construct construct = Construct.of(indicator);
      if (construct == null) {
        addCall(indicator, arguments, steps);
        continue;
      }
      switch (construct) {
        case TRUE -> {}
        case FAIL -> steps.add(new Step.Either(List.of()));
        case OR -> steps.add(disjunction(goal));
        case UNIFY -> steps.add(new Step.Primitive(Translation::unify, indicator, arguments));
        case IS -> steps.add(new Step.Primitive(Translation::calculate, indicator, arguments));
        case COMPARE ->
            steps.add(new Step.Primitive(comparison(indicator.name()), indicator, arguments));
        case CUT -> throw refusal("the cut (!/0)", "remove it");
        case NOT_UNIFY -> throw refusal(indicator.toString(), "write dif/2");
        case NOT -> throw refusal(indicator.toString(), "write tnot/1 or not_exists/1");
        default -> throw refusal(indicator.toString(), "do without it");
      }
      earlier.addAll(Terms.variables(goal));
    }
    return steps;
  }

  private Step disjunction(Term goal) {
    List<List<Step>> branches = new ArrayList<>();
    Term rest = goal;
    for (; Construct.of(rest) == Construct.OR; rest = ((Struct) rest).arg(1)) {
      branches.add(steps(((Struct) rest).arg(0)));
    }
    branches.add(steps(rest));
    return new Step.Either(branches);
  }

  private void addCall(Indicator indicator, Term[] arguments, List<Step> steps) {
    Predicate predicate = database.resolve(database.predicate(indicator, ofSystem));
    if (predicate == null) {
      throw UnknownPredicate.error(indicator, database);
    }
    Builtin code = (Builtin) predicate.builtin();
    String builtin = code != null && predicate.isSystem() ? indicator.name().name() : "";
    if (builtin.equals("not_exists") || builtin.equals("sk_not")) {
      steps.add(absence(arguments[0]));
      return;
    }
    if (builtin.equals("tnot")) {
      steps.add(negation(arguments[0]));
    } else if (builtin.equals("call")) {
      boolean known = arguments[0] instanceof Struct || arguments[0] instanceof Atom;
      steps.addAll(steps(known ? Construct.extend(arguments) : arguments[0]));
    } else if ((code != null || predicate.isSystem())
        && PurityAnalysis.of(predicate, database).purity().isImpure()) {
      throw refusal(indicator.toString(), "do without it");
    } else if (code != null) {
      steps.add(new Step.Primitive(code, indicator, arguments));
    } else {
      requirePlain(predicate);
      steps.add(new Step.Call(predicate, arguments, calls++));
    }
    earlier.addAll(Terms.variables(indicator.apply(arguments)));
  }

  private Step negation(Term goal) {
    List<Step> steps = steps(goal);
    if (steps.size() == 1
        && steps.get(0) instanceof Step.Call call
        && call.predicate.tabling() != null) {
      return new Step.Negation(call, true);
    }
    throw refusal("tnot/1 of " + Indicator.of(goal), "table that predicate, use not_exists/1");
  }

  private Step absence(Term goal) {
    Set<Term> before = new HashSet<>(earlier);
    List<Step> body = steps(goal);
    earlier = before;
    return new Step.Absence(body, Terms.variables(goal).stream().filter(before::contains).toList());
  }

  private static void requirePlain(Predicate predicate) {
    Tabling tabling = predicate.tabling();
    if (tabling != null && (tabling.aggregates() || tabling.widens())) {
      throw refusal(
          (tabling.aggregates() ? "the aggregate " : "the widening of ") + predicate.indicator(),
          "declare a plain table");
    }
  }

  private static boolean unify(Context context, Term[] sides) {
    return context.unify(sides[0], sides[1]);
  }

  private static boolean calculate(Context context, Term[] sides) {
    return context.unify(sides[0], Arithmetic.evaluate(sides[1]));
  }

  /** The name of a comparison spells the signs for which it holds. */
  private static Builtin comparison(Atom operator) {
    String name = operator.name();
    boolean differs = name.equals("=\\=");
    boolean below = differs || name.contains("<");
    boolean above = differs || name.contains(">");
    boolean equal = !differs && name.contains("=");
    return (context, sides) -> {
      int sign = Arithmetic.compare(Arithmetic.evaluate(sides[0]), Arithmetic.evaluate(sides[1]));
      return sign == 0 ? equal : sign < 0 ? below : above;
    };
  }

  static ProgramException refusal(String what, String advice) {
    return ProgramException.error(
        Struct.of("domain_error", Atom.of("bottom_up_goal"), Atom.of(what)),
        what + " has no bottom-up meaning; " + advice + ", or evaluate top-down");
  }
}

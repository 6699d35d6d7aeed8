package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.TermOrder;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.Qualified;
import org.tclp.engine.internal.syntax.Grammar;

/** Goals that are built at run time: grammar bodies, qualified goals, and those of bagof/3. */
final class MetaGoals {
  private static final int MOST_ARGUMENTS = 9;

  private MetaGoals() {}

  static void define(Registry registry) {
    registry.define(
        "phrase",
        2,
        Purity.EFFECTFUL,
        (context, args) -> phrase(context, args[0], args[1], Atom.NIL));
    registry.define(
        "phrase",
        3,
        Purity.EFFECTFUL,
        (context, args) -> phrase(context, args[0], args[1], args[2]));
    for (int arity = 2; arity <= MOST_ARGUMENTS; arity++) {
      registry.define(":", arity, Purity.EFFECTFUL, MetaGoals::inModule);
    }
    registry.define("^", 2, Purity.EFFECTFUL, (context, args) -> context.continueWith(args[1]));
    registry.function(
        Linker.QUALIFIED,
        2,
        Purity.PURE,
        args -> {
          Qualified given = Qualified.of(args[0]);
          return Struct.of(":", given.module(), given.term());
        });
    registry.define(
        "strip_module",
        3,
        Purity.IMPURE,
        (context, args) -> {
          Qualified given = Qualified.of(args[0]);
          return context.unify(args[1], given.module()) && context.unify(args[2], given.term());
        });
    registry.define("$free_variables", 4, Purity.IMPURE, MetaGoals::freeVariables);
    registry.define("$group_by_witness", 2, Purity.IMPURE, MetaGoals::groupByWitness);
  }

  private static boolean inModule(Context context, Term[] args) {
    Term goal = Struct.of(":", args[0], Construct.extend(Arrays.copyOfRange(args, 1, args.length)));
    return context.continueWith(Linker.link(goal, context.database()));
  }

  private static boolean phrase(Context context, Term body, Term before, Term after) {
    for (Term list : List.of(before, after)) {
      if (!(list instanceof Var
          || list == Atom.NIL
          || (list instanceof Struct cell && cell.is(Atom.CONS, 2)))) {
        throw ProgramException.type("list", list);
      }
    }
    Qualified grammar = Qualified.of(body);
    return context.continueWith(
        grammar.around(Grammar.body(Arguments.bound(grammar.term()), before, after)));
  }

  /** Takes a template and a goal. Gives the goal without its {@code ^}, and its free variables. */
  private static boolean freeVariables(Context context, Term[] args) {
    Set<Term> bound = new HashSet<>(Terms.variables(args[0]));
    Qualified goal = Qualified.of(args[1]);
    while (goal.term() instanceof Struct prefixed && prefixed.is("^", 2)) {
      bound.addAll(Terms.variables(prefixed.arg(0)));
      goal = Qualified.of(goal.module(), prefixed.arg(1));
    }
    List<Term> free = Terms.variables(goal.term());
    free.removeAll(bound);
    return context.unify(args[2], goal.around(goal.term()))
        && context.unify(args[3], Terms.list(free));
  }

  /** Groups {@code Witness-Value} pairs whose witnesses are variants under the same constraints. */
  private static boolean groupByWitness(Context context, Term[] args) {
    Map<Term, List<Term>> groups = new TreeMap<>(TermOrder::compare);
    for (Term pair : Terms.elements(args[0])) {
      groups
          .computeIfAbsent(
              Copies.described(context, ((Struct) pair).arg(0)), witness -> new ArrayList<>())
          .add(pair);
    }
    return context.unify(args[1], Terms.list(groups.values().stream().map(Terms::list).toList()));
  }
}

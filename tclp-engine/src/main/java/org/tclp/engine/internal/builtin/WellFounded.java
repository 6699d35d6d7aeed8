package org.tclp.engine.internal.builtin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.UnknownPredicate;
import org.tclp.engine.internal.store.Delay;
import org.tclp.engine.internal.store.Delays;

/** The negation of tables, and the conditions of undefined answers. */
final class WellFounded {
  private WellFounded() {}

  static void define(Registry registry) {
    registry.define(
        "tnot", 1, Purity.MODED, (context, args) -> negate(context, args[0], Polarity.COMPLEMENT));
    for (String name : List.of("not_exists", "sk_not")) {
      registry.define(
          name, 1, Purity.IMPURE, (context, args) -> negate(context, args[0], Polarity.ABSENCE));
    }
    registry.define(
        "$clock",
        1,
        Purity.IMPURE,
        (context, args) -> context.unify(args[0], Rational.of(context.bindings().clock())));
    registry.define(
        "$take_delays",
        2,
        Purity.IMPURE,
        (context, args) -> context.unify(args[1], conjunction(take(context, args[0]), context)));
    registry.define(
        "$take_residual_program",
        2,
        Purity.IMPURE,
        (context, args) -> context.unify(args[1], program(take(context, args[0]), context)));
  }

  private static boolean negate(Context context, Term written, Polarity polarity) {
    Database database = context.database();
    Term goal = Linker.link(written, database);
    Indicator indicator = Indicator.of(goal);
    Predicate predicate =
        Construct.of(goal) == null ? database.resolve(database.predicate(indicator, false)) : null;
    if (predicate != null && predicate.tabling() != null) {
      return context.negate(
          predicate, goal instanceof Struct call ? call.args() : new Term[0], polarity);
    }
    if (polarity == Polarity.ABSENCE) {
      Predicate tabledCall =
          database.resolve(database.predicate(Indicator.of("tabled_call", 1), true));
      return context.negate(Objects.requireNonNull(tabledCall), new Term[] {goal}, polarity);
    }
    throw predicate == null && Construct.of(goal) == null
        ? UnknownPredicate.error(indicator, database)
        : Arguments.forbidden(
            "tnot",
            "non_tabled_procedure",
            indicator.toTerm(),
            "tnot/1 needs a tabled goal; declare ':- table "
                + indicator
                + ".', or use not_exists/1 or \\+");
  }

  /** Removes from the branch what it has delayed since a clock. */
  private static List<Delay> take(Context context, Term since) {
    long clock = ((Rational) since).longValue();
    Delays older = context.stores().delays();
    List<Delay> taken = Delays.since(clock, older);
    while (older != null && older.age() >= clock) {
      older = older.older();
    }
    context.stores().setDelays(older);
    return taken;
  }

  private static Term conjunction(List<Delay> literals, Context context) {
    return Terms.conjunction(literals.stream().map(literal -> live(literal, context)).toList());
  }

  private static Term live(Delay literal, Context context) {
    return Copies.restore(context, literal.goal());
  }

  /** The clauses of each undefined answer that some literals rest on. */
  private static Term program(List<Delay> roots, Context context) {
    Set<Term> clauses = new LinkedHashSet<>();
    Set<Delay> seen = new HashSet<>();
    Deque<Delay> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      for (Delay answer : pending.remove().answers()) {
        for (List<Delay> body : seen.add(answer) ? answer.conditions() : List.<List<Delay>>of()) {
          clauses.add(Struct.of(":-", live(answer, context), conjunction(body, context)));
          pending.addAll(body);
        }
      }
    }
    return Terms.list(List.copyOf(clauses));
  }
}

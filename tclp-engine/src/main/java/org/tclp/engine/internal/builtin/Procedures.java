package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Procedure;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.UnknownPredicate;

/** The predicates that a domain offers beside its constraints. */
public final class Procedures {
  private Procedures() {}

  /** Defines the predicate if one of the chosen domains offers it. */
  public static boolean define(Registry registry, Indicator wanted, List<Domain> chosen) {
    for (Domain domain : chosen) {
      for (Procedure procedure : domain.procedures()) {
        if (procedure.indicator().equals(wanted)) {
          registry.define(
              wanted.name().name(),
              wanted.arity(),
              procedure.reflective() ? Purity.IMPURE : Purity.MODED,
              (context, arguments) -> call(context, domain, new Struct(wanted.name(), arguments)));
          return true;
        }
      }
    }
    return false;
  }

  private static boolean call(Context context, Domain domain, Struct goal) {
    int number = context.stores().domains().numberOf(domain);
    if (number < 0) {
      throw UnknownPredicate.error(Indicator.of(goal), context.database());
    }
    List<Term> alternatives = context.stores().of(number).call(goal);
    // A choice is restored to the state at its making, so no binding may be left untold.
    if (alternatives.isEmpty() || !context.bindings().propagate()) {
      return false;
    }
    if (alternatives.size() == 1) {
      return goOn(context, alternatives.get(0));
    }
    List<BooleanSupplier> ways = new ArrayList<>(alternatives.size());
    for (int i = 0; i < alternatives.size(); i++) {
      ways.add(new Way(context, alternatives.get(i)));
    }
    return context.choose(ways.iterator());
  }

  /** The machine runs woken goals between two steps, and a conjunction takes a step of its own. */
  private static boolean goOn(Context context, Term goal) {
    return goal == Atom.TRUE
        || context.continueWith(
            context.stores().hasWokenGoals() ? Struct.of(",", Atom.TRUE, goal) : goal);
  }

  /** A search makes one at each node, and a lambda is slow to make in code that is not yet hot. */
  private record Way(Context context, Term goal) implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return goOn(context, goal);
    }
  }
}

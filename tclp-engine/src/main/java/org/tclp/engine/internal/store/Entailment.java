package org.tclp.engine.internal.store;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/** Entailment between tuples. It sees through the boundary between terms and constraints. */
public final class Entailment {
  private final Domains domains;
  private final Bindings bindings;

  public Entailment(Domains domains, Bindings bindings) {
    this.domains = domains;
    this.bindings = bindings;
  }

  /** Whether each solution of {@code specific} is one of {@code general}. */
  public boolean covers(Tuple general, Tuple specific) {
    if (general.visible() < general.slots()) {
      // No domain can guess a value for a slot that is hidden between domains.
      return general.equals(specific);
    }
    Term[] values =
        Arrays.equals(general.terms(), specific.terms())
            ? Slot.first(general.slots())
            : match(general, specific.terms(), (a, b) -> forcesEqual(specific, a, b));
    if (values == null || !WithGoals.entails(specific, general, values)) {
      return false;
    }
    for (int domain = general.constraints().length - 1; domain > Domains.TERMS; domain--) {
      Object required = general.constraint(domain);
      Object known = specific.constraint(domain);
      Solver<Object> solver = domains.solver(domain);
      if (required != null
          && !solver.entails(known == null ? solver.unconstrained() : known, required, values)) {
        return false;
      }
    }
    Object difs = general.constraint(Domains.TERMS);
    return difs == null || keepsApart(specific, difs, values);
  }

  /** Whether a tuple covers live terms, judged from their store without projecting it. */
  public boolean covers(Tuple general, Skeleton call, Stores stores) {
    if (general.visible() < general.slots() || general.hasGoals()) {
      return false;
    }
    if (Arrays.equals(general.terms(), call.terms())) {
      return !general.isConstrained() || stores.entails(general, call.values());
    }
    Term[] values =
        match(
            general, call.terms(), (a, b) -> forcesEqual(Projections.envelope(stores, call), a, b));
    if (values == null || !general.isConstrained()) {
      return values != null;
    }
    return stores.entails(general, Templates.buildAll(values, call.values(), bindings));
  }

  private Term @Nullable [] match(
      Tuple general, Term[] specific, BiPredicate<Slot, Slot> forcedEqual) {
    return domains.subsumption().match(general.terms(), general.slots(), specific, forcedEqual);
  }

  /** Whether the two have the same solutions. */
  public boolean equivalent(Tuple first, Tuple second) {
    return first.equals(second) || (covers(first, second) && covers(second, first));
  }

  /**
   * Any domain may keep two terms apart, so disequations are tried in a store that has them all.
   */
  private boolean keepsApart(Tuple specific, Object difs, Term[] arguments) {
    int mark = bindings.mark();
    Stores scratch = new Stores(domains, bindings);
    Term[] values = new Term[specific.slots()];
    Templates.buildAll(Slot.first(specific.visible()), values, bindings);
    boolean apart =
        !scratch.conjoin(specific, values)
            || scratch
                .of(Domains.TERMS)
                .entails(difs, Templates.buildAll(arguments, values, bindings));
    bindings.undo(mark);
    return apart;
  }

  private boolean forcesEqual(Tuple tuple, Slot first, Slot second) {
    for (int domain = 0; domain < tuple.constraints().length; domain++) {
      Object constraint = tuple.constraint(domain);
      if (constraint != null
          && domains.solver(domain).forcesEqual(constraint, first.index(), second.index())) {
        return true;
      }
    }
    return false;
  }
}

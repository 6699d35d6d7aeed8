package org.tclp.engine.internal.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Tuple;

/** Copies of live terms, with or without their constraints. */
final class Copies {
  private Copies() {}

  static Term[] newVariables(Context context, int count) {
    Term[] variables = new Term[count];
    for (int i = 0; i < count; i++) {
      variables[i] = context.bindings().newVar();
    }
    return variables;
  }

  /** The term with new, unconstrained variables for its variables and slots. */
  static Term renamed(Context context, Term term) {
    Map<Term, Term> fresh = new HashMap<>();
    return Terms.replace(
        term, old -> fresh.computeIfAbsent(old, unused -> context.bindings().newVar()));
  }

  /** The term and its constraints, in a form that outlives backtracking. */
  static Tuple store(Context context, Term term) {
    return Projections.copy(context.stores(), Skeleton.of(new Term[] {term}));
  }

  /** A stored term with new variables, under its constraints. */
  static Term restore(Context context, Tuple stored) {
    return Objects.requireNonNull(context.stores().instantiate(stored))[0];
  }

  /** The stored pair {@code Term-Goals}, where the goals are the constraints on the term. */
  static Struct described(Context context, Term term) {
    return described(context, store(context, term));
  }

  /** The same pair, of a tuple that has one term. */
  static Struct described(Context context, Tuple stored) {
    List<Term> goals =
        stored.isConstrained() ? context.stores().domains().print(stored) : List.of();
    return Struct.of("-", stored.terms()[0], Terms.list(goals));
  }
}

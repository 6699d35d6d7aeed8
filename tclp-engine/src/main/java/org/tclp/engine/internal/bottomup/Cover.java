package org.tclp.engine.internal.bottomup;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** Entailment between facts, decided in a store that holds the more particular one. */
final class Cover {
  private final Domains domains;
  private final Bindings bindings = new Bindings();

  Cover(Domains domains) {
    this.domains = domains;
  }

  /** Whether each solution of {@code specific} is one of {@code general}. */
  boolean holds(Tuple general, Tuple specific) {
    if (general.visible() < general.slots()) {
      return general.equals(specific);
    }
    Term[] image = new Term[general.slots()];
    if (!matches(general, specific, image)) {
      return false;
    }
    if (!general.isConstrained()) {
      return true;
    }
    int mark = bindings.mark();
    try {
      Stores stores = new Stores(domains, bindings);
      Term[] live = new Term[specific.slots()];
      Arrays.setAll(live, slot -> bindings.newVar());
      if (!stores.conjoin(specific, live)) {
        return true;
      }
      Arrays.setAll(image, slot -> Terms.substitute(image[slot], live));
      return stores.entails(general, image);
    } finally {
      bindings.undo(mark);
    }
  }

  /** Finds the subterm that each slot of {@code general} stands for. */
  private boolean matches(Tuple general, Tuple specific, Term[] image) {
    Deque<Term> repeats = new ArrayDeque<>();
    Deque<Term> pairs = new ArrayDeque<>();
    pushPairs(general.terms(), specific.terms(), pairs);
    while (!pairs.isEmpty()) {
      Term pattern = pairs.pop();
      Term term = pairs.pop();
      if (pattern instanceof Slot slot) {
        if (image[slot.index()] == null) {
          image[slot.index()] = term;
        } else {
          repeats.push(image[slot.index()]);
          repeats.push(term);
        }
      } else if (!descend(pattern, term, pairs)) {
        return false;
      }
    }
    while (!repeats.isEmpty()) {
      Term first = repeats.pop();
      Term second = repeats.pop();
      if (!descend(first, second, repeats) && !areForcedEqual(first, second, specific)) {
        return false;
      }
    }
    return true;
  }

  private static boolean descend(Term first, Term second, Deque<Term> pairs) {
    if (!(first instanceof Struct left) || left.isConstant()) {
      return first.equals(second);
    }
    if (second instanceof Struct right && right.is(left.name(), left.arity())) {
      pushPairs(left.args(), right.args(), pairs);
      return true;
    }
    return false;
  }

  private static void pushPairs(Term[] firsts, Term[] seconds, Deque<Term> pairs) {
    for (int i = 0; i < firsts.length; i++) {
      pairs.push(seconds[i]);
      pairs.push(firsts[i]);
    }
  }

  private boolean areForcedEqual(Term first, Term second, Tuple fact) {
    for (int domain = 0; domain < domains.count(); domain++) {
      Object constraint = fact.constraint(domain);
      if (constraint != null
          && first instanceof Slot a
          && second instanceof Slot b
          && domains.solver(domain).forcesEqual(constraint, a.index(), b.index())) {
        return true;
      }
    }
    return false;
  }
}

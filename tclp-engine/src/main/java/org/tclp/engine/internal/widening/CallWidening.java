package org.tclp.engine.internal.widening;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.internal.store.Tuple;

/**
 * Generalises the calls to one predicate that keep growing or sliding along their own ancestors.
 *
 * <p>Every line of calls ends. {@link Ancestor} notices growth in any endless line; each call that
 * grows after the delay widens the widest call with its atoms; and there are finitely many choices
 * of atoms, each with a chain of widenings that stops.
 */
public final class CallWidening {
  private static final Term ANY = Slot.of(0);

  private final Widening settings;
  private final Domains domains;
  private final Entailment entailment;
  private final ProgramNumbers mentioned;

  public CallWidening(
      Widening settings, Domains domains, Entailment entailment, Database database) {
    this.settings = settings;
    this.domains = domains;
    this.entailment = entailment;
    mentioned = new ProgramNumbers(database);
  }

  /**
   * The caller's ancestry with a call added: the one given, or one that covers it.
   *
   * @param keepTerms whether the predicate may need its arguments bound, so that only constraints
   *     can be loosened
   */
  public Ancestry extend(@Nullable Ancestry callers, Tuple call, boolean keepTerms) {
    Ancestor previous = Ancestry.find(callers, this);
    Ancestor added = new Ancestor(call, previous, previous == null ? 0 : previous.growths);
    Ancestor origin =
        previous == null ? null : added.origin(previous, keepTerms ? null : mentioned);
    if (origin != null) {
      int growths = added.growths + 1;
      Tuple chosen = growths > settings.delay() ? widen(call, origin, keepTerms) : call;
      added = new Ancestor(chosen, previous, growths);
    }
    return Ancestry.with(callers, this, added);
  }

  private Tuple widen(Tuple call, Ancestor origin, boolean keepTerms) {
    Term[] key = call.terms().clone();
    Term[] earlier = origin.call.terms().clone();
    for (int i = 0; i < key.length && !keepTerms; i++) {
      if (key[i] instanceof Atom || key[i] instanceof Text) {
        earlier[i] = key[i];
      } else {
        key[i] = ANY;
      }
    }
    Tuple older = origin.widest.get(List.of(key));
    if (older == null) {
      Tuple first = origin.call;
      older = first.withTerms(earlier);
    } else if (entailment.covers(older, call)) {
      return older;
    }
    Tuple wider = new Generalisation(older, call).widened(domains, settings.thresholds());
    origin.widest.put(List.of(key), wider);
    return wider;
  }
}

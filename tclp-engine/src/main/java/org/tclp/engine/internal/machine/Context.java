package org.tclp.engine.internal.machine;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Stores;

/** What a built-in can use of the search that calls it. */
public interface Context {
  Database database();

  Cancellation cancellation();

  Bindings bindings();

  /** The constraint store of the present tree. */
  Stores stores();

  /** The place of the user's nearest call. */
  Place place();

  /** The present call and that one, as they were written, with slots for variables. */
  List<Term> written();

  default boolean unify(Term first, Term second) {
    return bindings().unify(first, second);
  }

  /** Has a goal run in place of the built-in, which must return this method's result at once. */
  boolean continueWith(Term goal);

  /** As {@link #continueWith}, for the negation of a call to a tabled predicate. */
  boolean negate(Predicate tabled, Term[] arguments, Polarity polarity);

  /**
   * Has each alternative tried on backtracking. The built-in must return this method's result at
   * once. The iterator is always asked with the bindings as they are now, and binds nothing itself.
   */
  boolean choose(Iterator<? extends BooleanSupplier> alternatives);

  /** Unifies the pattern with each of the terms on backtracking, as {@link #choose} does. */
  default boolean unifyWithEach(Term pattern, Iterator<? extends Term> terms) {
    return choose(
        new Iterator<BooleanSupplier>() {
          @Override
          public boolean hasNext() {
            return terms.hasNext();
          }

          @Override
          public BooleanSupplier next() {
            Term term = terms.next();
            return () -> unify(pattern, term);
          }
        });
  }

  /**
   * Runs a call of {@code freeze/2} or {@code when/2}. As {@link #continueWith}, if it need not
   * wait.
   */
  boolean suspend(Struct call);

  /** Finds a goal's first solution now. It uses the Java stack, so prefer {@link #continueWith}. */
  boolean solveOnce(Term goal);

  /** Says that the present result rests on a dynamic predicate's clauses. */
  void dependsOn(Predicate predicate);
}

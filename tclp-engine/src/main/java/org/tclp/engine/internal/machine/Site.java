package org.tclp.engine.internal.machine;

import java.util.BitSet;
import org.tclp.api.Place;
import org.tclp.api.term.Term;

/** A goal that calls a predicate, and so is a place to return to. */
public abstract class Site extends Goal {
  /** The slots that have values here and are needed later. */
  BitSet live = new BitSet(0);

  /**
   * Whether something later in the clause depends on this call having all its answers: a cut, or
   * the end of a condition, a negation, a {@code findall/3} or a {@code catch/3}.
   */
  boolean guarded;

  /** The site at the root of a tree, which goes on to {@code leaf} with that many slots. */
  public static Site root(int slots, Goal leaf) {
    Site site =
        new Site() {
          @Override
          protected Goal run(Machine machine) {
            return next;
          }
        };
    site.live.set(0, slots);
    site.next = leaf;
    return site;
  }

  /** The arguments of the call as they were written, with slots for variables. */
  Term[] written() {
    return new Term[0];
  }

  public Place place() {
    return place;
  }
}

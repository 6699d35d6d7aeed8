package org.tclp.engine.internal.machine;

import java.util.BitSet;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;

/** A goal that calls a predicate, and so is a place to return to. */
public abstract class Site extends Goal {
  /** The slots that have values here and are needed later. */
  BitSet live = new BitSet(0);

  /** The {@link Guards} around it in its own clause. */
  int guards;

  /** The bits of the {@link Excuse}s that must all hold for those to be harmless. */
  int excuses;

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

  /** The guards of this call in that frame, and of all the calls that it is part of. */
  final int guardsIn(Frame frame) {
    if (guards == 0) {
      return frame.guards;
    }
    boolean harmless = (guards & Guards.FIRST) != 0 && frame.excuses(excuses);
    return Guards.within(
        frame.guards, harmless ? (guards & ~Guards.FIRST) | Guards.HARMLESS : guards);
  }

  /** A last call gives up its frame, unless that is the last link to the user's text. */
  final boolean givesUpFrameTo(Predicate callee) {
    return next instanceof Control.Proceed && !(callee.isSystem() && place.isKnown());
  }

  /** The call as it was written, with slots for variables. */
  Term written() {
    return Atom.TRUE;
  }

  public Place place() {
    return place;
  }
}

package org.tclp.engine.internal.program;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;

/** A clause in stored form, with its compiled body. */
public final class Clause {
  private final Term[] head;
  private final Term body;
  private final int slots;
  private final @Nullable Code code;
  private final Place place;

  private int constraints;

  /** When it was retracted, counted in retractions from its predicate. */
  long erasedAt = Long.MAX_VALUE;

  public Clause(Term[] head, Term body, int slots, @Nullable Code code, Place place) {
    this.head = head;
    this.body = body;
    this.slots = slots;
    this.code = code;
    this.place = place;
  }

  /** The arguments of the head. */
  public Term[] head() {
    return head;
  }

  public Term body() {
    return body;
  }

  public int slots() {
    return slots;
  }

  /** The compiled body, or null if there is nothing to run. */
  public @Nullable Code code() {
    return code;
  }

  /**
   * How many of its first goals are the constraints that its variables had when it was asserted.
   */
  public int constraints() {
    return constraints;
  }

  /** Says, before it is added, how many goals are {@link #constraints()}. */
  public Clause withConstraints(int count) {
    constraints = count;
    return this;
  }

  public boolean isFact() {
    return body == Atom.TRUE;
  }

  /** A clause that runs this one's code, and shows the other's body. They have the same head. */
  public Clause readingAs(Clause other) {
    return new Clause(head, other.body, Math.max(slots, other.slots), code, place);
  }

  public Place place() {
    return place;
  }

  public boolean isErased() {
    return erasedAt != Long.MAX_VALUE;
  }
}

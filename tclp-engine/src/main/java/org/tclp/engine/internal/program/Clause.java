package org.tclp.engine.internal.program;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Goal;

/** A clause in stored form, with its compiled body. */
public final class Clause {
  private final Term[] head;
  private final Term body;
  private final int slots;
  private final @Nullable Goal code;
  private final Place place;

  /** When it was retracted, counted in retractions from its predicate. */
  long erasedAt = Long.MAX_VALUE;

  public Clause(Term[] head, Term body, int slots, @Nullable Goal code, Place place) {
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

  /** The first goal of the body, or null for a fact. */
  public @Nullable Goal code() {
    return code;
  }

  public Place place() {
    return place;
  }

  public boolean isErased() {
    return erasedAt != Long.MAX_VALUE;
  }
}

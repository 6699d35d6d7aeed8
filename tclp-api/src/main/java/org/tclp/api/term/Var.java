package org.tclp.api.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A logic variable. {@link Bindings} binds and unbinds it. */
public final class Var extends Term {
  private static final AtomicLong NEXT_AGE = new AtomicLong();

  final long age;
  @Nullable Term value;
  Attribute.@Nullable Cell<?> cells;

  /**
   * Whether a compound term has ever led to this variable. Until then it occurs in none, and
   * binding it needs no occurs check. Most variables that stand for a call's results stay so.
   */
  boolean enclosed;

  /** A variable made outside a search. Inside one, {@link Bindings#newVar()} is cheaper. */
  public Var() {
    this(NEXT_AGE.getAndIncrement());
  }

  Var(long age) {
    this.age = age;
  }

  /** The term that the chain of bindings from here ends in. */
  Term end() {
    Term term = this;
    while (term instanceof Var variable && variable.value != null) {
      term = variable.value;
    }
    return term;
  }

  void encloseAliases() {
    for (Term next = value; next instanceof Var alias; next = alias.value) {
      alias.enclosed = true;
    }
  }

  /** A number that orders variables, and tells apart those of one search. */
  public long age() {
    return age;
  }

  /** Whether any store has this variable under a constraint. */
  public boolean isConstrained() {
    return cells != null;
  }

  /** The sort of value that its constraints allow. */
  public Sort sort() {
    for (Attribute.Cell<?> cell = cells; cell != null; cell = cell.next) {
      if (cell.attribute.sort != Sort.ANY) {
        return cell.attribute.sort;
      }
    }
    return Sort.ANY;
  }

  @Override
  public String toString() {
    return Terms.sketch(this);
  }
}

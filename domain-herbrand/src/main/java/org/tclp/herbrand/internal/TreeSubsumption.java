package org.tclp.herbrand.internal;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.Subsumption;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** One-way matching of stored terms. */
public final class TreeSubsumption implements Subsumption {
  @Override
  public Term @Nullable [] match(
      Term[] general, int slots, Term[] specific, BiPredicate<Slot, Slot> forcedEqual) {
    Matcher matcher = new Matcher(new Term[slots], forcedEqual);
    for (int i = 0; i < general.length; i++) {
      if (!matcher.matches(general[i], specific[i])) {
        return null;
      }
    }
    return matcher.values;
  }

  @Override
  public <E extends TermIndex.Entry> TermIndex<E> newIndex() {
    return new ShapeIndex<>();
  }

  private static final class Matcher {
    final Term[] values;
    private final BiPredicate<Slot, Slot> forcedEqual;
    private @Nullable Pair pending;

    Matcher(Term[] values, BiPredicate<Slot, Slot> forcedEqual) {
      this.values = values;
      this.forcedEqual = forcedEqual;
    }

    boolean matches(Term general, Term specific) {
      boolean matches = step(general, specific, false);
      while (matches && pending != null) {
        Pair pair = pending;
        pending = pair.next;
        for (int i = 0; matches && i < pair.left.arity(); i++) {
          matches = step(pair.left.arg(i), pair.right.arg(i), pair.bothSpecific);
        }
      }
      return matches;
    }

    /** Both terms are of the specific side when a repeated slot has met two of its subterms. */
    private boolean step(Term left, Term right, boolean bothSpecific) {
      if (Terms.isConstant(left)) {
        return left == right || left.equals(right);
      }
      if (left instanceof Struct a) {
        if (right instanceof Struct b && a.is(b.name(), b.arity())) {
          pending = new Pair(a, b, bothSpecific, pending);
          return true;
        }
        return false;
      }
      Slot slot = (Slot) left;
      if (bothSpecific) {
        return right instanceof Slot other && (slot.equals(other) || forcedEqual.test(slot, other));
      }
      Term earlier = values[slot.index()];
      if (earlier == null) {
        values[slot.index()] = right;
        return true;
      }
      return step(earlier, right, true);
    }
  }

  private record Pair(Struct left, Struct right, boolean bothSpecific, @Nullable Pair next) {}
}

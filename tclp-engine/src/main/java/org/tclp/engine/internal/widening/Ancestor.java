package org.tclp.engine.internal.widening;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Tuple;

/**
 * A generator's call, in the line of calls to one predicate that led to it.
 *
 * <p>A call is compared with the one before it, and with the landmarks: those at depths 1, 2, 4 and
 * so on. An endless line has endlessly many landmarks, and by Dickson's lemma one of them is no
 * smaller than an earlier one in any argument. So growth is always noticed, at a logarithmic cost.
 */
final class Ancestor {
  final Tuple call;

  /** The widest call so far for each choice of atoms, shared by all lines that have one root. */
  final Map<List<Term>, Tuple> widest;

  /** How many calls of the line, up to this one, have grown. */
  final int growths;

  private final int depth;
  private final @Nullable Ancestor landmark;
  private final @Nullable Weight[] weights;

  Ancestor(Tuple call, @Nullable Ancestor previous, int growths) {
    this.call = call;
    this.growths = growths;
    widest = previous == null ? new HashMap<>() : previous.widest;
    depth = previous == null ? 1 : previous.depth + 1;
    landmark = previous == null || previous.isLandmark() ? previous : previous.landmark;
    weights = new Weight[call.terms().length];
  }

  private boolean isLandmark() {
    return Integer.bitCount(depth) == 1;
  }

  /**
   * The nearest ancestor that this call has slid or grown from, if there is one.
   *
   * @param mentioned null if only a change of constraints counts
   */
  @Nullable Ancestor origin(Ancestor previous, @Nullable ProgramNumbers mentioned) {
    for (Ancestor earlier = previous; earlier != null; earlier = earlier.landmark) {
      if (Arrays.equals(call.terms(), earlier.call.terms())
          || (mentioned != null && outgrows(earlier, mentioned))) {
        return earlier;
      }
    }
    return null;
  }

  /** A call in which any argument shrinks may well be on its way to an end. */
  private boolean outgrows(Ancestor earlier, ProgramNumbers mentioned) {
    boolean grown = false;
    for (int i = 0; i < weights.length; i++) {
      int growth = growth(i, earlier, mentioned);
      if (growth < 0) {
        return false;
      }
      grown |= growth > 0;
    }
    return grown;
  }

  private int growth(int argument, Ancestor earlier, ProgramNumbers mentioned) {
    Term now = call.terms()[argument];
    Term before = earlier.call.terms()[argument];
    if (now == before) {
      return 0;
    }
    if (size(now) != size(before)) {
      return size(now) - size(before);
    }
    // A term too large to know its size is walked only at a landmark.
    if (size(now) == Short.MAX_VALUE && !isLandmark()) {
      return -1;
    }
    return weight(argument, mentioned).growthFrom(earlier.weight(argument, mentioned));
  }

  private static int size(Term term) {
    return term instanceof Struct struct ? struct.size() : 0;
  }

  private Weight weight(int argument, ProgramNumbers mentioned) {
    Weight weight = weights[argument];
    if (weight == null) {
      weight = Weight.of(call.terms()[argument], mentioned);
      weights[argument] = weight;
    }
    return weight;
  }
}

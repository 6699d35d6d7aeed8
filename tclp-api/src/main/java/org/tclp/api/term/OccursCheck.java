package org.tclp.api.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps terms finite. A long term that turns out to be ground is marked, so that walking down a
 * list and binding each tail in turn costs linear time, not quadratic.
 */
final class OccursCheck {
  private static final int WORTH_MARKING = 32;
  private static final int FOUND = -1;

  private final Bindings bindings;
  private final List<Struct> visited = new ArrayList<>();
  private @Nullable Finding latest;

  OccursCheck(Bindings bindings) {
    this.bindings = bindings;
  }

  boolean occurs(Var variable, Struct term) {
    int outcome = isKnownGround(term) ? WORTH_MARKING : scan(variable, term, WORTH_MARKING);
    return outcome == FOUND || (outcome == 0 && occursInLarge(variable, term));
  }

  /** Looks at up to that many compound terms, and gives how many more it might have, or FOUND. */
  private static int scan(Var variable, Struct term, int allowed) {
    int left = allowed - 1;
    for (int i = term.arity() - 1; i >= 0 && left > 0; i--) {
      Term argument = term.arg(i);
      if (argument == variable) {
        return FOUND;
      }
      if (argument instanceof Struct inner && !isKnownGround(inner)) {
        left = scan(variable, inner, left);
      }
    }
    return left;
  }

  private boolean occursInLarge(Var variable, Struct term) {
    visited.add(term);
    Set<Struct> seen = null;
    boolean ground = true;
    for (int next = 0; next < visited.size(); next++) {
      Struct struct = visited.get(next);
      for (int i = 0; i < struct.arity(); i++) {
        Term argument = struct.arg(i);
        if (argument == variable) {
          visited.clear();
          return true;
        }
        ground &= !(argument instanceof Var);
        if (argument instanceof Struct inner && !isKnownGround(inner)) {
          // A frontier this wide suggests shared subterms, which would be walked once per path.
          if (seen == null && visited.size() - next > Short.MAX_VALUE) {
            seen = Collections.newSetFromMap(new IdentityHashMap<>());
          }
          if (seen == null || seen.add(inner)) {
            visited.add(inner);
          }
        }
      }
    }
    if (ground && visited.size() >= WORTH_MARKING) {
      markVisited();
    }
    visited.clear();
    return false;
  }

  private void markVisited() {
    if (latest == null || !latest.holds || latest.marks != bindings.marks()) {
      latest = new Finding(bindings.marks());
      bindings.onUndo(latest);
    }
    for (Struct struct : visited) {
      struct.groundWhile = latest;
    }
  }

  private static boolean isKnownGround(Struct term) {
    return term.ground || (term.groundWhile != null && term.groundWhile.holds);
  }

  /** That some terms are ground, which holds until the search backtracks past it. */
  static final class Finding implements Undo {
    private final long marks;
    private boolean holds = true;

    Finding(long marks) {
      this.marks = marks;
    }

    @Override
    public void undo() {
      holds = false;
    }
  }
}

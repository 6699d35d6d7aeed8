package org.tclp.z3.internal.oracle;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Rational;

/**
 * What Z3 says of a formula: satisfiable with a solution, unknown with a reason, or else neither.
 *
 * @param solution the values that were asked for, without the irrational ones
 */
record Verdict(@Nullable Map<Integer, Rational> solution, @Nullable String doubt) {
  static final Verdict UNSATISFIABLE = new Verdict(null, null);
  static final Verdict LATE = new Verdict(null, "timeout");

  /** The solution, or null if there is none. Unknown is an error, never a yes or a no. */
  @Nullable Map<Integer, Rational> decided() {
    if (doubt != null) {
      throw ProgramException.undecided(
          "Z3 answered unknown ("
              + doubt
              + "), so a constraint is undecided; bound its variables or make it linear");
    }
    return solution;
  }
}

package org.tclp.horn.internal.check;

import com.microsoft.z3.BoolExpr;
import org.tclp.horn.internal.smt.Script;
import org.tclp.horn.internal.smt.Smt;

/** Checks a model on the file's own text, of which only Z3's parser has a reading. */
public final class ModelChecker {
  private ModelChecker() {}

  /** Whether the definitions fit the declarations, and make every assertion valid. */
  public static boolean accepts(Smt smt, Script script, String definitions) {
    if (!script.isDefinedBy(definitions)) {
      return false;
    }
    for (BoolExpr assertion : smt.parse(script.defining(definitions))) {
      BoolExpr breach = smt.not(assertion);
      if (smt.isSatisfiable(
          definitions.contains("(to_int") ? Floors.bounded(smt, breach) : breach)) {
        return false;
      }
    }
    return true;
  }
}

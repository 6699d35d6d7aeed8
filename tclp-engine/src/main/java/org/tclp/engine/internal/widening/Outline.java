package org.tclp.engine.internal.widening;

import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Cuts live terms at a depth, and tells which of the results have one skeleton. */
public final class Outline {
  private static final Term NUMBER = Rational.ZERO;
  private static final Term VARIABLE = Slot.of(0);

  private Outline() {}

  /** The terms, with a new variable for each compound term below {@code depth} others. */
  public static Term[] cut(Term[] live, int depth, Bindings bindings) {
    Term[] cut = new Term[live.length];
    for (int i = 0; i < cut.length; i++) {
      cut[i] = live[i].deref();
      if (cut[i] instanceof Struct struct) {
        cut[i] =
            depth == 0
                ? bindings.newVar()
                : new Struct(struct.name(), cut(struct.args(), depth - 1, bindings));
      }
    }
    return cut;
  }

  /** Terms that were cut, with one leaf for all that is numeric and one for all other variables. */
  public static Term[] skeleton(Term[] cut) {
    Term[] skeleton = new Term[cut.length];
    for (int i = 0; i < cut.length; i++) {
      if (cut[i] instanceof Struct struct) {
        skeleton[i] = new Struct(struct.name(), skeleton(struct.args()));
      } else if (cut[i] instanceof Var variable) {
        skeleton[i] = variable.sort() == Sort.NUMBER ? NUMBER : VARIABLE;
      } else {
        skeleton[i] = cut[i] instanceof Num ? NUMBER : cut[i];
      }
    }
    return skeleton;
  }
}

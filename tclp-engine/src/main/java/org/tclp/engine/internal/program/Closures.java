package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The goals that the library's predicates call on behalf of a clause. */
final class Closures {
  private static final Term UNKNOWN = Slot.of(0);

  private Closures() {}

  /**
   * The goals that a call of one of the library's predicates runs. None if the text does not show
   * them all, or if the predicate has an effect of its own.
   */
  static List<Term> calledBy(Term goal, Database database) {
    if (!(goal instanceof Struct call) || call.is("time", 1)) {
      return List.of();
    }
    List<Term> called = new ArrayList<>();
    for (int i = 0; i < call.arity(); i++) {
      int added = MetaArguments.addedTo(Indicator.of(call), i);
      if (added == 0) {
        called.add(call.arg(i));
      } else if (added > 0) {
        Term completed = complete(call.arg(i), Collections.nCopies(added, UNKNOWN));
        if (!isDefined(completed, database)) {
          return List.of();
        }
        called.add(completed);
      }
    }
    return called;
  }

  private static boolean isDefined(Term goal, Database database) {
    return goal instanceof Struct
        && database.resolve(database.predicate(Indicator.of(goal), false)) != null;
  }

  /** A closure with more arguments, or a slot if it is no goal yet. */
  static Term complete(Term closure, List<Term> added) {
    Term plain = Qualified.of(closure).term();
    if (!(plain instanceof Struct || plain instanceof Atom)) {
      return UNKNOWN;
    }
    List<Term> parts = new ArrayList<>(added);
    parts.add(0, closure);
    return Construct.extend(parts.toArray(new Term[0]));
  }
}

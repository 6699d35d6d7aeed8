package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
   * What a goal on a library predicate calls, as far as the text shows. Null if that is not known.
   */
  static @Nullable Term calledBy(Term goal, Database database) {
    if (!(goal instanceof Struct call) || call.arity() == 0) {
      return null;
    }
    return switch (call.name().name()) {
      case "findall",
          "tfindall",
          "freeze",
          "when",
          "bagof",
          "setof",
          "aggregate",
          "aggregate_all",
          "limit",
          "^" ->
          call.arg(call.is("aggregate_all", 4) ? 2 : 1);
      case "tnot", "not_exists", "sk_not", "call_delays" -> call.arg(0);
      case "maplist", "foldl" -> closure(call, call.arity() - 1, database);
      case "include", "exclude" -> closure(call, 1, database);
      case "phrase" -> closure(call, 2, database);
      default -> null;
    };
  }

  private static @Nullable Term closure(Struct call, int added, Database database) {
    Term goal = complete(call.arg(0), Collections.nCopies(added, UNKNOWN));
    return goal instanceof Struct
            && database.resolve(database.predicate(Indicator.of(goal), false)) != null
        ? goal
        : null;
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

package org.tclp.engine.internal.builtin;

import java.util.HashMap;
import java.util.Map;
import org.tclp.api.term.Atom;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Tuple;

/** Global variables. A value is a copy, with its constraints. */
final class Globals {
  private Globals() {}

  static void define(Registry registry) {
    Map<Atom, Tuple> values = new HashMap<>();
    registry.effect(
        "nb_setval",
        2,
        (context, args) -> values.put(Arguments.atom(args[0]), Copies.store(context, args[1])));
    registry.effect("nb_delete", 1, (context, args) -> values.remove(Arguments.atom(args[0])));
    registry.define(
        "nb_current",
        2,
        Purity.IMPURE,
        (context, args) -> {
          Tuple value = values.get(Arguments.atom(args[0]));
          return value != null && context.unify(args[1], Copies.restore(context, value));
        });
  }
}

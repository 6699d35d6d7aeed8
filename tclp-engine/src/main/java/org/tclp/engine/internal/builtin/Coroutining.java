package org.tclp.engine.internal.builtin;

import java.util.List;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.program.Purity;

/** Goals that wait for bindings. */
final class Coroutining {
  private Coroutining() {}

  static void define(Registry registry) {
    for (String name : List.of("freeze", "when")) {
      registry.define(
          name, 2, Purity.EFFECTFUL, (context, args) -> context.suspend(Struct.of(name, args)));
    }
    registry.define(
        "frozen",
        2,
        Purity.IMPURE,
        (context, args) ->
            context.unify(
                args[1],
                Terms.conjunction(
                    context.stores().coroutines().waitingFor(Terms.variables(args[0])))));
  }
}

package org.tclp.engine.internal.builtin;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.TermWriter;

/** {@code call/N} and {@code throw/1}. The other control constructs are compiled. */
final class Calls {
  private static final int MOST_ARGUMENTS = 11;

  private Calls() {}

  static void define(Registry registry) {
    Builtin call =
        (context, arguments) ->
            context.continueWith(
                arguments.length == 1 ? arguments[0] : Construct.extend(arguments));
    for (int arity = 1; arity <= MOST_ARGUMENTS; arity++) {
      registry.define("call", arity, Purity.EFFECTFUL, call);
    }
    registry.define("throw", 1, Purity.IMPURE, Calls::raise);
  }

  private static boolean raise(Context context, Term[] arguments) {
    if (arguments[0] instanceof Var) {
      throw ProgramException.instantiation("the argument of throw/1 is unbound");
    }
    Term ball = Terms.resolve(arguments[0]);
    if (ball instanceof Struct error
        && error.is("error", 2)
        && error.arg(1) instanceof Struct detail
        && detail.is("context", 2)
        && detail.arg(1) instanceof Text message) {
      throw new ProgramException(ball, message.value());
    }
    String text = new TermWriter(context.database().operators()).quoted(ball, 999, variable -> "_");
    throw new ProgramException(ball, "uncaught exception: " + text + "; handle it with catch/3");
  }
}

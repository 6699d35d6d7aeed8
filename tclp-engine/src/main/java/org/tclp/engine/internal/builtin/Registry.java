package org.tclp.engine.internal.builtin;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;

/** Where a family of built-ins defines its predicates. */
@FunctionalInterface
public interface Registry {
  /** Defines {@code name/arity}. */
  void define(String name, int arity, Purity purity, Builtin builtin);

  /** Defines a test of what one argument is now. */
  default void test(String name, Builtin.UnaryTest test) {
    define(name, 1, Purity.IMPURE, test);
  }

  /** Defines a predicate whose last argument is computed from the others. */
  default void function(String name, int arity, Purity purity, Function<Term[], Term> function) {
    define(
        name,
        arity,
        purity,
        (context, args) -> context.unify(args[arity - 1], function.apply(args)));
  }

  /** Defines a predicate that has an effect, and succeeds. */
  default void effect(String name, int arity, BiConsumer<Context, Term[]> effect) {
    define(
        name,
        arity,
        Purity.EFFECTFUL,
        (context, args) -> {
          context.stores().doubtSharedVariables(false);
          effect.accept(context, args);
          return true;
        });
  }
}

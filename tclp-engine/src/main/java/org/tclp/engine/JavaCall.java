package org.tclp.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;

/** Runs a user's Java predicate as a built-in. */
record JavaCall(JavaPredicate predicate) implements Builtin {
  @Override
  public boolean call(Context context, Term[] arguments) {
    List<Term> resolved = new ArrayList<>();
    for (Term argument : arguments) {
      resolved.add(Terms.resolve(argument));
    }
    Iterator<List<Term>> solutions =
        predicate.solve(Collections.unmodifiableList(resolved)).iterator();
    return context.choose(
        new Iterator<BooleanSupplier>() {
          @Override
          public boolean hasNext() {
            return solutions.hasNext();
          }

          @Override
          public BooleanSupplier next() {
            List<Term> solution = solutions.next();
            if (solution.size() != arguments.length) {
              throw new IllegalStateException(
                  "a solution has "
                      + solution.size()
                      + " terms for "
                      + arguments.length
                      + " arguments");
            }
            return () -> context.unify(Terms.list(resolved), Terms.list(solution));
          }
        });
  }
}

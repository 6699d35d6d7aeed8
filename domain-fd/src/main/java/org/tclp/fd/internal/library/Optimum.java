package org.tclp.fd.internal.library;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Finds the best value of an objective by branch and bound, and leaves the store as it was. */
final class Optimum {
  /** After this many improvements in one search, longer strides are tried. */
  private static final int MOST_IMPROVEMENTS = 64;

  private final Model model;
  private final Strategy strategy;
  private final Term variables;
  private final boolean least;
  private @Nullable Int best;
  private IntSet wanted = IntSet.ALL;

  Optimum(Model model, Strategy strategy, Term variables, boolean least) {
    this.model = model;
    this.strategy = strategy;
    this.variables = variables;
    this.least = least;
  }

  /** Null if the variables have no solution. */
  @Nullable Int of(Term expression) {
    Bindings bindings = model.network().bindings();
    int mark = bindings.mark();
    Var value = bindings.newVar();
    if (model.post(Relation.EQUAL.between(value, expression)) && bindings.propagate()) {
      Variable objective = model.unknowns().of(value);
      while (improve(objective, Int.ONE, MOST_IMPROVEMENTS)) {
        Int stride = Int.of(MOST_IMPROVEMENTS);
        while (improve(objective, stride, 1)) {
          stride = stride.times(Int.TWO);
        }
      }
    }
    bindings.undo(mark);
    return best;
  }

  /** Whether one search beats the best value that many times, each time by the stride or more. */
  private boolean improve(Variable objective, Int stride, int times) {
    try (Search search = new Search(model.network(), () -> step(objective))) {
      for (int found = 0; found < times; found++) {
        if (best != null) {
          wanted =
              least
                  ? IntSet.range(Int.INF, best.minus(stride))
                  : IntSet.range(best.plus(stride), Int.SUP);
        }
        if (!search.next()) {
          return false;
        }
        if (!objective.isFixed()) {
          throw ProgramException.instantiation(
              "labeling the variables leaves the expression to optimise unbound; label its variables too");
        }
        best = objective.low();
      }
    }
    return true;
  }

  private Search.Step step(Variable objective) {
    return model.network().assume(objective, wanted)
        ? strategy.step(variables, model.unknowns())
        : Search.End.DEAD;
  }
}

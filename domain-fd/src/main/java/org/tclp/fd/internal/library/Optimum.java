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
  private final Model model;
  private final Strategy strategy;
  private final Term variables;
  private final boolean least;
  private IntSet better = IntSet.ALL;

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
    boolean defined = model.post(Relation.EQUAL.between(value, expression)) && bindings.propagate();
    Int best = defined ? search(model.unknowns().of(value)) : null;
    bindings.undo(mark);
    return best;
  }

  private @Nullable Int search(Variable objective) {
    Int best = null;
    try (Search search = new Search(model.network(), () -> step(objective))) {
      while (search.next()) {
        if (!objective.isFixed()) {
          throw ProgramException.instantiation(
              "labeling the variables leaves the expression to optimise unbound; label its variables too");
        }
        best = objective.low();
        better =
            least ? IntSet.range(Int.INF, best.previous()) : IntSet.range(best.next(), Int.SUP);
      }
    }
    return best;
  }

  private Search.Step step(Variable objective) {
    if (!model.network().assume(objective, better)) {
      return Search.End.DEAD;
    }
    Variable variable = strategy.select(variables, model.unknowns());
    return variable == null ? Search.End.LEAF : strategy.split(variable);
  }
}

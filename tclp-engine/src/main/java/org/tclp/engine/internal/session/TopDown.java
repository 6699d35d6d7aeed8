package org.tclp.engine.internal.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.forest.AnswerResolution;
import org.tclp.engine.internal.forest.Completion;
import org.tclp.engine.internal.forest.Salvage;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Search;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Solutions;
import org.tclp.engine.internal.store.Tuple;

/** Solves a query on the machine: the tree of the query in Definition 10. */
final class TopDown implements Solutions {
  private final Machine machine;
  private final Completion completion;
  private final Search search;
  private List<Tuple> pieces = List.of();
  private int given;
  private boolean lastWasGround;

  /** The head of the clause has the variables to answer for. */
  TopDown(Parts parts, Clause query, boolean asFound) {
    machine = parts.machine();
    completion = parts.completion();
    machine.enter(null);
    parts.forest().answerAsFound(asFound);
    Term[] variables = new Term[query.head().length];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = machine.bindings().newVar();
    }
    search = new Search(machine, query, variables, false);
  }

  @Override
  public @Nullable Tuple next() {
    boolean wakes = false;
    while (given == pieces.size()) {
      if (!(wakes ? search.wake() : search.next())) {
        return null;
      }
      lastWasGround = false;
      boolean satisfiable = machine.tree().stores().decide(search.values(), Store.Effort.BOUNDED);
      wakes = satisfiable && machine.tree().stores().hasWokenGoals();
      if (wakes || !satisfiable) {
        continue;
      }
      Term[] constants = new Term[search.values().length];
      lastWasGround =
          machine.tree().stores().isTrivialOnConstants()
              && Tuple.copyConstants(search.values(), constants);
      if (lastWasGround) {
        return new Tuple(constants, 0);
      }
      pieces = Projections.precise(machine.tree().stores(), Skeleton.of(search.values()));
      given = 0;
    }
    return pieces.get(given++);
  }

  @Override
  public boolean isUndefined() {
    return machine.tree().stores().delays() != null;
  }

  @Override
  public long skipKnown() {
    return lastWasGround ? AnswerResolution.skipSolutions(machine) : 0;
  }

  @Override
  public boolean isSpent() {
    return given == pieces.size() && search.isSpent();
  }

  @Override
  public boolean salvage() {
    return Salvage.prepare(machine, completion, search);
  }

  @Override
  public void close() {
    search.close();
  }
}

package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Numbering;
import org.tclp.engine.internal.store.Templates;

/** The start of {@code catch/3}. Its successor is the goal, which ends in {@link #exit}. */
final class Catch extends Goal {
  /** Its successor is the recovery goal. */
  final Goal caught = new Label();

  private final Term catcher;

  /** The catcher's variables must have values before this goal runs. */
  Catch(Term catcher) {
    this.catcher = catcher;
  }

  @Override
  protected Goal run(Machine machine) {
    machine.push(new Handler(machine));
    return next;
  }

  /** The goal that takes the handler out of service until the search backtracks into the goal. */
  Goal exit() {
    return new Goal() {
      @Override
      protected Goal run(Machine machine) {
        Handler handler = (Handler) machine.choiceOf(Catch.this);
        if (machine.choice == handler) {
          machine.pop();
        } else {
          handler.active = false;
          machine.bindings.onUndo(() -> handler.active = true);
        }
        return next;
      }
    };
  }

  /**
   * Unwinds to the newest handler above {@code base} that takes the error.
   *
   * @return its recovery goal, or null if there is no such handler
   */
  static @Nullable Goal handle(Machine machine, ProgramException error, Choice base) {
    Numbering numbering = new Numbering();
    Term ball = numbering.store(error.ball());
    List<Handler> handlers = new ArrayList<>();
    for (Choice choice = machine.choice;
        choice != null && choice != base;
        choice = choice.previous) {
      if (choice instanceof Handler handler && handler.active) {
        handlers.add(handler);
      }
    }
    for (Handler handler : handlers) {
      machine.unwindTo(handler);
      Goal recovery = handler.recover(machine, Terms.replace(ball, copier(machine)));
      if (recovery != null) {
        return recovery;
      }
    }
    return null;
  }

  private static UnaryOperator<Term> copier(Machine machine) {
    Map<Term, Term> variables = new HashMap<>();
    return slot -> variables.computeIfAbsent(slot, unused -> machine.bindings.newVar());
  }

  private final class Handler extends Choice {
    boolean active = true;

    Handler(Machine machine) {
      super(machine, Catch.this);
    }

    @Nullable Goal recover(Machine machine, Term ball) {
      if (!Templates.unify(catcher, ball, frame.values, machine.bindings)
          || !machine.bindings.propagate()) {
        return null;
      }
      machine.pop();
      return caught.next;
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      machine.pop();
      return null;
    }
  }
}

package org.tclp.analysis;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.Cancellation;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** The time that is left for one attempt, and the signal that stops all attempts. */
final class Budget {
  private final Duration patience;
  private final Cancellation cancellation;
  private final long start = System.nanoTime();

  Budget(Duration patience, Cancellation cancellation) {
    this.patience = patience;
    this.cancellation = cancellation;
  }

  /** An engine that the signal stops. */
  Engine engine(Engine.Builder builder) {
    Engine engine = builder.build();
    // The signal outlives the attempt, and must not keep its tables.
    WeakReference<Engine> weak = new WeakReference<>(engine);
    cancellation.onCancel(() -> Optional.ofNullable(weak.get()).ifPresent(Engine::cancel));
    return engine;
  }

  /** The answers of a goal whose first slots are the variables asked for. */
  List<Answer> solve(Engine engine, Term goal, int arity) {
    Map<String, Var> named = new LinkedHashMap<>();
    Map<Term, Term> variables = new HashMap<>();
    for (int i = 0; i < arity; i++) {
      Var variable = new Var();
      named.put("A" + i, variable);
      variables.put(Slot.of(i), variable);
    }
    Term live = Terms.replace(goal, slot -> variables.getOrDefault(slot, slot));
    return engine.query(live, named).timeLimit(left()).toList();
  }

  /** The time that is left. It throws if there is none. */
  private Duration left() {
    checkSignal();
    Duration left = patience.minusNanos(System.nanoTime() - start);
    if (left.isNegative() || left.isZero()) {
      throw new StoppedException(StoppedException.Reason.TIME);
    }
    return left;
  }

  void checkSignal() {
    cancellation.check();
  }
}

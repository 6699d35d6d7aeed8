package org.tclp.engine.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Candidates;
import org.tclp.engine.internal.program.Clause;

/** The choice among the clauses that a call has yet to try. */
abstract class MoreClauses extends Choice {
  /** As they were when the call began. */
  final Term[] arguments;

  private MoreClauses(Machine machine, Term[] arguments, Site caller, int mark, long clock) {
    super(machine, caller, mark, clock);
    this.arguments = arguments;
  }

  /** The clause that comes next. */
  abstract Clause peek();

  /** For the interpreter. */
  static final class Listed extends MoreClauses {
    private final Candidates candidates;

    Listed(Machine machine, Candidates candidates, Term[] arguments, Site caller) {
      super(machine, arguments, caller, machine.bindings.mark(), machine.bindings.clock());
      this.candidates = candidates;
    }

    @Override
    Clause peek() {
      return candidates.peek();
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      Clause clause = candidates.next();
      if (!candidates.hasNext()) {
        machine.pop();
      }
      return machine.enter(
          clause, arguments, (Site) origin, frame, Objects.requireNonNull(previous));
    }
  }

  /** For translated code, which has a bit for each clause. */
  static final class Masked extends MoreClauses {
    private final Translated code;
    private long candidates;

    Masked(Machine machine, Translated code, long candidates, Term[] arguments, Site caller) {
      super(machine, arguments, caller, machine.attempt.mark, machine.attempt.clock);
      this.code = code;
      this.candidates = candidates;
    }

    @Override
    Clause peek() {
      return code.first(candidates);
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      long first = Long.lowestOneBit(candidates);
      candidates -= first;
      if (candidates == 0) {
        machine.pop();
      }

      return code.enter(machine, arguments, (Site) origin, Objects.requireNonNull(previous), first);
    }
  }
}

package org.tclp.engine.internal.policy;

import java.util.Optional;
import java.util.Set;
import org.tclp.engine.event.Table;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.CallView;

/** The values of {@code calls}. */
final class Calls {
  private static final CallPolicy.Decision GENERATE = new CallPolicy.Generate(Set.of());

  private Calls() {}

  static final class Entailment implements CallPolicy {
    @Override
    public String name() {
      return Policies.ENTAILMENT;
    }

    @Override
    public Decision decide(CallView call) {
      Optional<Table> covering = call.covering();
      return covering.isPresent() ? new Consume(covering.get()) : GENERATE;
    }
  }

  /**
   * Entailment, until the calls to a Datalog predicate outnumber its data. Then one table serves
   * them all.
   */
  static final class Auto implements CallPolicy {
    private static final int MANY = 1024;

    /** What a generator may cost, in answers that a general table could have. */
    private static final int ANSWERS_A_GENERATOR = 1024;

    private final Entailment entailment = new Entailment();

    @Override
    public String name() {
      return Policies.AUTO;
    }

    @Override
    public Decision decide(CallView call) {
      long clauses =
          call.generators() > MANY && call.isPure() ? call.datalogClauses().orElse(0) : 0;
      if (clauses > 0 && call.generators() > 2 * clauses) {
        Set<Integer> varying = call.varying();
        if (Math.pow((double) clauses, varying.size())
            < (double) call.generators() * ANSWERS_A_GENERATOR) {
          // The general table must not wait for a particular one, or all of those would have to go
          // on beside it.
          Optional<Table> complete = call.covering(Table::isComplete);
          return complete.isPresent() ? new Consume(complete.get()) : new Generate(varying);
        }
      }
      return entailment.decide(call);
    }
  }

  static final class Equivalence implements CallPolicy {
    @Override
    public String name() {
      return Policies.EQUIVALENCE;
    }

    @Override
    public Decision decide(CallView call) {
      return GENERATE;
    }
  }

  static final class Off implements CallPolicy {
    @Override
    public String name() {
      return Policies.OFF;
    }

    @Override
    public Decision decide(CallView call) {
      return new Resolve();
    }
  }
}

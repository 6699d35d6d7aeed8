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

package org.tclp.engine.internal.policy;

import java.util.OptionalDouble;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Slot;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Waiting;

/** The values of {@code order}. */
final class Orders {
  private Orders() {}

  static final class Oldest implements OrderPolicy {
    @Override
    public String name() {
      return "oldest";
    }

    @Override
    public double rank(Waiting answer) {
      return AT_ONCE;
    }
  }

  static final class Newest implements OrderPolicy {
    @Override
    public String name() {
      return "newest";
    }

    @Override
    public double rank(Waiting answer) {
      return -answer.sequence();
    }
  }

  /** First the answer that is least likely to be replaced. */
  static final class Best implements OrderPolicy {
    /** Stands for a missing bound. It leaves a double the digits to tell ordinary bounds apart. */
    private static final double FAR = 1e12;

    @Override
    public String name() {
      return "best";
    }

    @Override
    public double rank(Waiting answer) {
      OptionalDouble cost = answer.cost();
      return cost.isPresent() ? cost.getAsDouble() : tightness(answer);
    }

    private static double tightness(Waiting answer) {
      double sum = 0;
      for (int slot = 0, slots = answer.slots(); slot < slots; slot++) {
        Bounds bounds = answer.bounds(Slot.of(slot));
        sum += bounds.lower() == null ? -FAR : bounds.lower().doubleValue();
        sum -= bounds.upper() == null ? FAR : bounds.upper().doubleValue();
      }
      return sum;
    }
  }

  /** Oldest first, which costs nothing, until that has wasted enough work to pay for a queue. */
  static final class Auto implements OrderPolicy {
    private static final int MANY = 1024;

    private final Best best = new Best();

    @Override
    public String name() {
      return "auto";
    }

    @Override
    public double rank(Waiting answer) {
      return answer.wasted() < MANY || answer.orderMatters() ? AT_ONCE : best.rank(answer);
    }
  }
}

package org.tclp.engine.internal.policy;

import java.util.List;
import java.util.OptionalDouble;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.spi.AnswerView;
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
      return cost.isPresent() ? cost.getAsDouble() : tightness(answer) + distance(answer);
    }

    /**
     * How far its intervals have moved from the table's first answer. Sweeping outwards lets an
     * interval reach its full width before others are derived from it. It weighs too little to put
     * an answer behind one that it covers.
     */
    private static double distance(Waiting answer) {
      double sum = 0;
      List<Term> values = answer.values();
      for (int i = 0; i < values.size(); i++) {
        double middle = values.get(i) instanceof Slot ? middle(answer, i) : Double.NaN;
        if (!Double.isNaN(middle)) {
          double origin = middle(answer.first(), i);
          sum += Math.abs(Double.isNaN(origin) ? middle : middle - origin);
        }
      }
      return sum;
    }

    /** Not a number, unless the value is one or lies between two. */
    private static double middle(AnswerView answer, int index) {
      Term value = answer.values().get(index);
      Bounds bounds = value instanceof Slot slot ? answer.bounds(slot) : Bounds.NONE;
      if (bounds.lower() != null && bounds.upper() != null) {
        return (bounds.lower().doubleValue() + bounds.upper().doubleValue()) / 2;
      }
      return value instanceof Num number ? number.doubleValue() : Double.NaN;
    }

    private static double tightness(Waiting answer) {
      double sum = 0;
      for (int slot = 0, slots = answer.slots(); slot < slots; slot++) {
        Bounds bounds = answer.bounds(Slot.of(slot));
        sum += bounds.lower() == null ? -FAR : bounds.lower().doubleValue();
        sum -= (bounds.upper() == null ? FAR : bounds.upper().doubleValue());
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

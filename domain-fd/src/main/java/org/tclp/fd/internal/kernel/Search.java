package org.tclp.fd.internal.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A depth-first search on a network, one leaf at a time. Closing it undoes all that it did. */
public final class Search implements AutoCloseable {
  private final Network network;
  private final Supplier<Step> guide;
  private final Deque<Alternative> open = new ArrayDeque<>();
  private final int start;
  private boolean started;

  /** What to do at a node. */
  public sealed interface Step {}

  /** The node has no children. */
  public enum End implements Step {
    LEAF,
    DEAD
  }

  /** Two children: in one the variable is at most the cut, and in the other above it. */
  public record Split(Variable variable, Int cut, boolean lowFirst) implements Step {
    /** Tries the least value, and then the others. */
    public static Split least(Variable variable) {
      return new Split(variable, variable.low(), true);
    }

    public IntSet first() {
      return side(lowFirst);
    }

    public IntSet second() {
      return side(!lowFirst);
    }

    private IntSet side(boolean low) {
      IntSet values = variable.values();
      return low ? values.between(Int.INF, cut) : values.between(cut.next(), Int.SUP);
    }
  }

  private record Alternative(int mark, Split split) {}

  public Search(Network network, Supplier<Step> guide) {
    this.network = network;
    this.guide = guide;
    start = network.bindings.mark();
  }

  /** A search whose leaves give values to some bounded variables, in ascending order. */
  public static Search over(Network network, List<Variable> variables) {
    return new Search(
        network,
        () -> {
          for (Variable variable : variables) {
            if (!variable.isFixed()) {
              return Split.least(variable);
            }
          }
          return End.LEAF;
        });
  }

  /** Moves the network to the next leaf. False if there is none. */
  public boolean next() {
    boolean alive = !started;
    started = true;
    while (alive || !open.isEmpty()) {
      network.cancellation.check();
      if (!alive) {
        Alternative other = open.pop();
        network.bindings.undo(other.mark);
        alive = network.narrow(other.split.variable, other.split.second());
        continue;
      }
      Step step = guide.get();
      if (step instanceof Split split) {
        open.push(new Alternative(network.bindings.mark(), split));
        alive = network.narrow(split.variable, split.first());
      } else if (step == End.LEAF) {
        return true;
      } else {
        alive = false;
      }
    }
    return false;
  }

  /** Whether no node is left to try after the present leaf. */
  public boolean isExhausted() {
    return open.isEmpty();
  }

  @Override
  public void close() {
    network.bindings.undo(start);
  }
}

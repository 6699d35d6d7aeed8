package org.tclp.bool.internal;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Terms;

/**
 * A Boolean function as a reduced, ordered decision diagram. Nodes are interned, so each function
 * has one. An operation that outgrows the limits is undecided; that bounds its time and recursion.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are interned.
public final class Diagram {
  public static final Diagram FALSE = new Diagram(0);
  public static final Diagram TRUE = new Diagram(1);

  static final int DEEPEST = 1000;
  private static final int MOST_STEPS = 200_000;
  private static final Map<Diagram, WeakReference<Diagram>> NODES = new WeakHashMap<>();

  /** The least variable that it depends on. A constant has one beyond all others. */
  final int top;

  private final Diagram low;
  private final Diagram high;
  private final int height;
  private final int hash;

  private record Choice(Diagram condition, Diagram then, Diagram otherwise) {}

  private Diagram(int constant) {
    top = Integer.MAX_VALUE;
    low = this;
    high = this;
    height = 0;
    hash = constant;
  }

  private Diagram(int top, Diagram low, Diagram high) {
    this.top = top;
    this.low = low;
    this.high = high;
    height = Math.max(low.height, high.height) + 1;
    hash = Terms.mix(Terms.mix(top + 2, low.hash), high.hash);
  }

  public static Diagram variable(int index) {
    return node(index, FALSE, TRUE);
  }

  static Diagram node(int variable, Diagram low, Diagram high) {
    if (low == high) {
      return low;
    }
    Diagram made = new Diagram(variable, low, high);
    if (made.height > DEEPEST) {
      throw tooLarge();
    }
    synchronized (NODES) {
      WeakReference<Diagram> entry = NODES.get(made);
      Diagram known = entry == null ? null : entry.get();
      if (known != null) {
        return known;
      }
      NODES.put(made, new WeakReference<>(made));
      return made;
    }
  }

  static ProgramException tooLarge() {
    return ProgramException.undecided(
        "the constraints are too large for the boolean domain; z3-int takes larger ones");
  }

  public Diagram not() {
    return choose(FALSE, TRUE);
  }

  public Diagram and(Diagram other) {
    return choose(other, FALSE);
  }

  public Diagram or(Diagram other) {
    return choose(TRUE, other);
  }

  public Diagram iff(Diagram other) {
    return choose(other, other.not());
  }

  public Diagram implies(Diagram other) {
    return choose(other, TRUE);
  }

  public boolean entails(Diagram other) {
    return implies(other) == TRUE;
  }

  Diagram choose(Diagram then, Diagram otherwise) {
    return choose(then, otherwise, new HashMap<>());
  }

  private Diagram choose(Diagram then, Diagram otherwise, Map<Choice, Diagram> done) {
    if (this == TRUE || then == otherwise) {
      return then;
    }
    if (this == FALSE) {
      return otherwise;
    }
    if (then == TRUE && otherwise == FALSE) {
      return this;
    }
    Choice choice = new Choice(this, then, otherwise);
    Diagram result = done.get(choice);
    if (result == null) {
      if (done.size() > MOST_STEPS) {
        throw tooLarge();
      }
      int first = Math.min(top, Math.min(then.top, otherwise.top));
      result =
          node(
              first,
              at(first, false).choose(then.at(first, false), otherwise.at(first, false), done),
              at(first, true).choose(then.at(first, true), otherwise.at(first, true), done));
      done.put(choice, result);
    }
    return result;
  }

  /** The function once a variable that is not beyond {@link #top} has that value. */
  Diagram at(int variable, boolean value) {
    if (variable != top) {
      return this;
    }
    return value ? high : low;
  }

  /** What it says of the kept variables. */
  public Diagram project(IntPredicate kept) {
    return project(kept, new HashMap<>(), new HashMap<>());
  }

  private Diagram project(
      IntPredicate kept, Map<Diagram, Diagram> done, Map<Choice, Diagram> choices) {
    Diagram result = height == 0 ? this : done.get(this);
    if (result == null) {
      Diagram without = low.project(kept, done, choices);
      Diagram with = high.project(kept, done, choices);
      result = kept.test(top) ? node(top, without, with) : without.choose(TRUE, with, choices);
      done.put(this, result);
    }
    return result;
  }

  /** The variables that it depends on. */
  BitSet support() {
    BitSet variables = new BitSet();
    for (Diagram node : nodes()) {
      variables.set(node.top);
    }
    return variables;
  }

  /** The variables that have that value in every solution. There must be a solution. */
  public BitSet forced(boolean value) {
    BitSet forced = support();
    for (Diagram node : nodes()) {
      if (node.at(node.top, !value) != FALSE) {
        forced.clear(node.top);
      }
      for (Diagram child : List.of(node.low, node.high)) {
        if (child != FALSE) {
          forced.clear(node.top + 1, child.top);
        }
      }
    }
    return forced;
  }

  /** How many assignments of the first so many variables satisfy it. It must depend on no other. */
  BigInteger solutions(int variables) {
    Map<Diagram, BigInteger> counts =
        new HashMap<>(Map.of(FALSE, BigInteger.ZERO, TRUE, BigInteger.ONE.shiftLeft(variables)));
    List<Diagram> nodes = nodes();
    nodes.sort(Comparator.comparingInt(node -> node.height));
    for (Diagram node : nodes) {
      counts.put(
          node,
          Objects.requireNonNull(counts.get(node.low)).add(counts.get(node.high)).shiftRight(1));
    }
    return Objects.requireNonNull(counts.get(this));
  }

  private List<Diagram> nodes() {
    Set<Diagram> seen = new HashSet<>(List.of(FALSE, TRUE));
    List<Diagram> nodes = new ArrayList<>();
    if (seen.add(this)) {
      nodes.add(this);
    }
    for (int i = 0; i < nodes.size(); i++) {
      for (Diagram child : List.of(nodes.get(i).low, nodes.get(i).high)) {
        if (seen.add(child)) {
          nodes.add(child);
        }
      }
    }
    return nodes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagram that && top == that.top && low == that.low && high == that.high;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

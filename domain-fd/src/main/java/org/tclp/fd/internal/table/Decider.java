package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store.Decision;
import org.tclp.fd.internal.kernel.Network;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * Decides whether a network has a solution, and leaves it as it was. It labels bounded variables,
 * hands what is linear on wide ones to the Omega test, and looks for the rest near their bounds.
 */
public final class Decider {
  /** An allowance that no search on bounded variables exhausts. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** How far from its bound an unbounded variable is tried, in one search after another. */
  private static final long[] WINDOWS = {4, 64, 4096};

  private static final long NODES_IN_WINDOWS = 20_000;

  /** What one Omega test counts for among those. */
  private static final long NODES_FOR_A_TEST = 20;

  private static final long CHANGES_FOR_A_NODE = 64;

  /** With more values, a variable is halved instead of labelled. */
  private static final int NARROW = 16;

  /** With more values, the Omega test is asked before it is split. */
  private static final int WIDE = 1000;

  private final Network network;
  private long nodes;
  private long changesCounted;

  /** All its searches together visit at most that many nodes. */
  public Decider(Network network, long nodes) {
    this.network = network;
    this.nodes = nodes;
    changesCounted = network.changes();
  }

  /** Decides each group of connected variables alone, so that none is searched for another. */
  public Decision decide() {
    Decision decision = Decision.SATISFIABLE;
    Set<Variable> seen = new HashSet<>();
    for (Propagator propagator : network.propagators()) {
      for (Variable variable : propagator.scope()) {
        if (!variable.isFixed() && !seen.contains(variable)) {
          List<Variable> group = groupOf(variable);
          seen.addAll(group);
          Decision part = solve(group);
          if (part == Decision.UNSATISFIABLE) {
            return part;
          }
          decision = part == Decision.UNKNOWN ? part : decision;
        }
      }
    }
    return decision;
  }

  /** Spends a node of its allowance, or more after a long propagation. False if none is left. */
  boolean spend() {
    nodes -= 1 + (network.changes() - changesCounted) / CHANGES_FOR_A_NODE;
    changesCounted = network.changes();
    return nodes >= 0;
  }

  /**
   * Narrows a variable to bounds that solutions reach, while it has nodes left. False if it finds
   * that there are none, which only another domain can cause after a decision.
   */
  public boolean tighten(Variable variable) {
    boolean mayHaveBounds = variable.isOpen() && !variable.values().isFinite() && spend();
    return (!mayHaveBounds
            || network.assume(variable, relaxation(groupOf(variable)).range(variable)))
        && shave(variable, true)
        && shave(variable, false);
  }

  /** Cuts ever thicker slices off one end, and starts again when one has a solution. */
  private boolean shave(Variable variable, boolean low) {
    Int thickness = Int.ONE;
    while (nodes > 0 && variable.isOpen() && (low ? variable.low() : variable.high()).isFinite()) {
      IntSet slice =
          low
              ? IntSet.range(Int.INF, variable.low().plus(thickness).previous())
              : IntSet.range(variable.high().minus(thickness).next(), Int.SUP);
      List<Variable> group = groupOf(variable);
      int mark = network.bindings().mark();
      spend();
      boolean empty = !network.assume(variable, slice) || solve(group) == Decision.UNSATISFIABLE;
      network.bindings().undo(mark);
      if (empty ? !network.assume(variable, slice.complement()) : thickness.equals(Int.ONE)) {
        return !empty;
      }
      thickness = empty ? thickness.times(Int.TWO) : Int.ONE;
    }
    return true;
  }

  private static List<Variable> groupOf(Variable start) {
    List<Variable> group = new ArrayList<>(List.of(start));
    Set<Object> seen = new HashSet<>(group);
    for (int next = 0; next < group.size(); next++) {
      for (Propagator propagator : group.get(next).propagators()) {
        for (Variable variable : seen.add(propagator) ? propagator.scope() : new Variable[0]) {
          if (!variable.isFixed() && seen.add(variable)) {
            group.add(variable);
          }
        }
      }
    }
    return group;
  }

  private Relaxation relaxation(List<Variable> group) {
    Set<Propagator> propagators = new LinkedHashSet<>();
    for (Variable variable : group) {
      if (!variable.isFixed()) {
        propagators.addAll(variable.propagators());
      }
    }
    return new Relaxation(propagators, network.cancellation());
  }

  private Decision solve(List<Variable> group) {
    Attempt attempt = new Attempt(group);
    for (long window : WINDOWS) {
      attempt.window = Int.of(window);
      attempt.isPartial = false;
      try (Search search = new Search(network, attempt)) {
        if (search.next()) {
          return Decision.SATISFIABLE;
        }
      }
      if (!attempt.isPartial) {
        return Decision.UNSATISFIABLE;
      }
    }
    return Decision.UNKNOWN;
  }

  /** Guides the searches of one group. */
  private final class Attempt implements Supplier<Search.Step> {
    private final List<Variable> group;
    Int window = Int.ZERO;

    /** Whether some values have been left untried. */
    boolean isPartial;

    private long visited;
    private long lastVisit = Long.MAX_VALUE;

    /** The test is costly, so after it has been of no use it rests for longer each time. */
    private long nextTest;

    Attempt(List<Variable> group) {
      this.group = group;
    }

    @Override
    public Search.Step get() {
      Variable variable = hardest();
      if (variable == null) {
        return Search.End.LEAF;
      }
      if (!spend() || ++visited > lastVisit) {
        isPartial = true;
        return Search.End.DEAD;
      }
      IntSet values = variable.values();
      if (values.size() > WIDE && (visited >= nextTest || !values.isFinite())) {
        visited += NODES_FOR_A_TEST;
        Decision decision = relaxation(group).decide();
        if (decision != Decision.UNKNOWN) {
          return decision == Decision.SATISFIABLE ? Search.End.LEAF : Search.End.DEAD;
        }
        nextTest = 2 * visited;
      }
      if (!values.isFinite()) {
        return splitUnbounded(variable);
      }
      return values.size() <= NARROW
          ? Search.Split.least(variable)
          : new Search.Split(variable, values.low().plus(values.high()).floorDiv(Int.TWO), true);
    }

    /** The open variable with the fewest values for each failure so far; bounded ones first. */
    private @Nullable Variable hardest() {
      Variable best = null;
      double bestRatio = 0;
      for (Variable variable : group) {
        IntSet values = variable.values();
        double ratio =
            values.isFinite() ? (double) values.size() / variable.weight() : unboundedRank(values);
        if ((best == null || ratio < bestRatio) && variable.isOpen()) {
          best = variable;
          bestRatio = ratio;
        }
      }
      return best;
    }

    /** One that can be split exactly goes before one that must be cut short. */
    private double unboundedRank(IntSet values) {
      return cutOf(values) != null ? Double.MAX_VALUE : Double.POSITIVE_INFINITY;
    }

    /** Where an infinite set falls into parts without holes, and of one sign. Null if it is one. */
    private @Nullable Int cutOf(IntSet values) {
      if (!values.isInterval()) {
        return values.ends()[1];
      }
      return values.low().signum() < 0 && values.high().signum() > 0 ? Int.MINUS_ONE : null;
    }

    private Search.Step splitUnbounded(Variable variable) {
      Int cut = cutOf(variable.values());
      if (cut != null) {
        return new Search.Split(variable, cut, variable.low().isFinite());
      }
      isPartial = true;
      lastVisit = Math.min(lastVisit, visited + NODES_IN_WINDOWS);
      Int bound = variable.low().isFinite() ? variable.low() : variable.high();
      boolean fits =
          network.assume(variable, IntSet.range(bound.minus(window), bound.plus(window)));
      return fits ? Search.Split.least(variable) : Search.End.DEAD;
    }
  }
}

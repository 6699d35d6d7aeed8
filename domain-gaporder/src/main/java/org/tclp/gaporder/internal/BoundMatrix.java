package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Undo;

/**
 * A satisfiable set of edges, closed again after each one that is added.
 *
 * <p>Each node keeps its own two bounds. The matrix holds only the shortest paths that avoid {@link
 * #ZERO}, between nodes that an edge relates. So a node with only bounds costs constant time and
 * space, and a new bound changes at most one bound of each other node.
 */
final class BoundMatrix implements Differences {
  private static final @Nullable Rational[] EMPTY_ROW = {};
  private static final int UNRELATED = -1;

  private static final Owner NOBODY =
      new Owner() {
        @Override
        public void onUndo(Undo undo) {}

        @Override
        public void onFixed(int node) {}
      };

  /** Whoever owns the trail and the logic variables. */
  interface Owner {
    void onUndo(Undo undo);

    /** The bounds of a node have met. */
    void onFixed(int node);
  }

  private final Owner owner;
  private final List<Node> nodes = new ArrayList<>(4);

  /** The nodes of the matrix, by column. A fixed one says no more than its bounds. */
  private final List<Node> related = new ArrayList<>();

  /** A matrix with only the node {@link #ZERO}. */
  BoundMatrix(Owner owner) {
    this.owner = owner;
    Node zero = new Node(ZERO);
    zero.up = Rational.ZERO;
    zero.down = Rational.ZERO;
    zero.fixed = true;
    nodes.add(zero);
  }

  /** The closure of satisfiable edges between nodes up to {@code last}. */
  static BoundMatrix of(int last, List<Edge> edges) {
    BoundMatrix matrix = new BoundMatrix(NOBODY);
    for (int node = 1; node <= last; node++) {
      matrix.addNode();
    }
    for (Edge edge : edges) {
      matrix.add(edge, Point.at(edge.from()), Point.at(edge.to()));
    }
    return matrix;
  }

  /** Adds a node without bounds, and gives its number. */
  int addNode() {
    int number = nodes.size();
    nodes.add(new Node(number));
    owner.onUndo(new AddedNode(nodes));
    return number;
  }

  @Override
  public @Nullable Rational bound(int from, int to) {
    return bound(nodes.get(from), nodes.get(to));
  }

  private static @Nullable Rational bound(Node from, Node to) {
    if (from == to) {
      return Rational.ZERO;
    }
    return Differences.tighter(Differences.sum(from.up, to.down), from.path(to));
  }

  /** Adds an edge whose ends stand for those points. False if that is unsatisfiable. */
  boolean add(Edge edge, Point start, Point end) {
    Node from = nodes.get(start.node());
    Node to = nodes.get(end.node());
    Rational bound = edge.bound().subtract(start.offset()).add(end.offset());
    return tighten(from, to, bound) && (!edge.exact() || tighten(to, from, bound.negate()));
  }

  private boolean tighten(Node from, Node to, Rational bound) {
    if (Differences.within(bound(from, to), bound)) {
      return true;
    }
    Rational cycle = Differences.sum(bound(to, from), bound);
    if (cycle != null && cycle.signum() < 0) {
      return false;
    }
    if (!from.fixed && !to.fixed) {
      close(from, to, bound);
    }
    Rational up = Differences.sum(bound, to.up);
    Rational down = Differences.sum(from.down, bound);
    if (!Differences.within(from.up, up)) {
      narrow(from, up, null);
      for (int i = 0; from.column != UNRELATED && i < related.size(); i++) {
        narrow(related.get(i), Differences.sum(related.get(i).path(from), up), null);
      }
    }
    if (!Differences.within(to.down, down)) {
      narrow(to, null, down);
      for (int i = 0; to.column != UNRELATED && i < related.size(); i++) {
        narrow(related.get(i), null, Differences.sum(down, to.path(related.get(i))));
      }
    }
    return true;
  }

  private void narrow(Node node, @Nullable Rational up, @Nullable Rational down) {
    if (Differences.within(node.up, up) && Differences.within(node.down, down)) {
      return;
    }
    owner.onUndo(new OldBounds(node, node.up, node.down));
    node.up = Differences.tighter(node.up, up);
    node.down = Differences.tighter(node.down, down);
    if (Rational.ZERO.equals(Differences.sum(node.up, node.down))) {
      node.fixed = true;
      owner.onFixed(node.number);
    }
  }

  /** A path gets shorter only if the new edge helps both from its start and to its end. */
  private void close(Node from, Node to, Rational bound) {
    // All the changes then lie in a new row or column, which backtracking clears as a whole.
    boolean fresh = from.column == UNRELATED || to.column == UNRELATED;
    relate(from);
    relate(to);
    List<Node> ends = new ArrayList<>();
    for (Node end : related) {
      if (!end.fixed && !Differences.within(from.path(end), Differences.sum(bound, to.path(end)))) {
        ends.add(end);
      }
    }
    for (Node start : related) {
      Rational lead = start.fixed ? null : Differences.sum(start.path(from), bound);
      if (Differences.within(start.path(to), lead)) {
        continue;
      }
      for (Node end : ends) {
        Rational path = Differences.sum(lead, to.path(end));
        if (!Differences.within(start.path(end), path)) {
          if (!fresh) {
            owner.onUndo(new OldPath(start, end.column, start.path(end)));
          }
          start.set(end.column, path);
        }
      }
    }
  }

  /** Gives a node a column, that of a fixed node if there is one, so the matrix stays small. */
  private void relate(Node node) {
    if (node.column != UNRELATED) {
      return;
    }
    int column = 0;
    while (column < related.size() && !related.get(column).fixed) {
      column++;
    }
    if (column == related.size()) {
      related.add(node);
      owner.onUndo(() -> related.remove(related.size() - 1));
    } else {
      replace(related.get(column), node);
    }
    node.column = column;
    owner.onUndo(() -> unrelate(node));
  }

  private void replace(Node retired, Node node) {
    int column = retired.column;
    for (Node start : related) {
      if (start != retired && start.path(retired) != null) {
        owner.onUndo(new OldPath(start, column, start.path(retired)));
        start.set(column, null);
      }
    }
    retired.column = UNRELATED;
    related.set(column, node);
    owner.onUndo(
        () -> {
          retired.column = column;
          related.set(column, retired);
        });
  }

  private void unrelate(Node node) {
    for (Node start : related) {
      start.set(node.column, null);
    }
    node.column = UNRELATED;
    node.row = EMPTY_ROW;
  }

  private static final class Node {
    final int number;

    /** The greatest value of the node, and of its negation. */
    @Nullable Rational up;

    @Nullable Rational down;
    boolean fixed;
    int column = UNRELATED;
    @Nullable Rational[] row = EMPTY_ROW;

    Node(int number) {
      this.number = number;
    }

    @Nullable Rational path(Node end) {
      if (end == this) {
        return Rational.ZERO;
      }
      boolean stored = column != UNRELATED && end.column != UNRELATED && end.column < row.length;
      return stored ? row[end.column] : null;
    }

    void set(int at, @Nullable Rational path) {
      if (at >= row.length) {
        if (path == null) {
          return;
        }
        row = Arrays.copyOf(row, at + at / 2 + 4);
      }
      row[at] = path;
    }
  }

  private record AddedNode(List<Node> nodes) implements Undo {
    @Override
    public void undo() {
      nodes.remove(nodes.size() - 1);
    }
  }

  private record OldBounds(Node node, @Nullable Rational up, @Nullable Rational down)
      implements Undo {
    @Override
    public void undo() {
      node.up = up;
      node.down = down;
      node.fixed = false;
    }
  }

  private record OldPath(Node start, int column, @Nullable Rational path) implements Undo {
    @Override
    public void undo() {
      start.set(column, path);
    }
  }
}

package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;

/** A balanced R-tree that finds the boxes which contain a given one, or lie inside it. */
final class BoxTree<E extends TermIndex.Entry> {
  private static final int FAN_OUT = 12;

  private Node<E> root = new Node<>(new ArrayList<>());

  void add(E entry, double[] box) {
    Node<E> sibling = root.insert(new Node<>(entry, box));
    if (sibling != null) {
      root = new Node<>(new ArrayList<>(List.of(root, sibling)));
    }
  }

  @Nullable E find(double[] box, Direction direction, Predicate<? super E> test) {
    return root.find(box, direction, test);
  }

  void forEach(Consumer<E> action) {
    root.forEach(action);
  }

  /** One entry, or a subtree with the range that each side of its boxes lies in. */
  private static final class Node<E extends TermIndex.Entry> {
    private final @Nullable E entry;
    private final List<Node<E>> children;
    private double[] least = {};
    private double[] most = least;

    Node(E entry, double[] box) {
      this.entry = entry;
      children = List.of();
      least = box;
      most = box;
    }

    Node(List<Node<E>> children) {
      entry = null;
      this.children = children;
      refit();
    }

    /** Returns the other half if this node had to split. */
    @Nullable Node<E> insert(Node<E> leaf) {
      if (children.isEmpty()) {
        children.add(leaf);
        refit();
        return null;
      }
      include(leaf);
      Node<E> added = children.get(0).entry != null ? leaf : nearest(leaf.most).insert(leaf);
      if (added != null) {
        children.add(added);
      }
      return children.size() > FAN_OUT ? split() : null;
    }

    private Node<E> nearest(double[] box) {
      Node<E> nearest = children.get(0);
      double shortest = Double.POSITIVE_INFINITY;
      for (Node<E> child : children) {
        double distance = 0;
        for (int i = 0; i < box.length; i++) {
          distance += gap(child.most[i], box[i]) + gap(box[i], child.least[i]);
        }
        if (distance <= shortest) {
          shortest = distance;
          nearest = child;
        }
      }
      return nearest;
    }

    private static double gap(double from, double to) {
      return to > from ? to - from : 0;
    }

    private Node<E> split() {
      if (most.length > 0) {
        int side = widestSide();
        children.sort((a, b) -> Double.compare(a.most[side], b.most[side]));
      }
      List<Node<E>> upper = children.subList(children.size() / 2, children.size());
      Node<E> sibling = new Node<>(new ArrayList<>(upper));
      upper.clear();
      refit();
      return sibling;
    }

    private int widestSide() {
      int widest = 0;
      for (int i = 1; i < most.length; i++) {
        if (gap(least[i], most[i]) > gap(least[widest], most[widest])) {
          widest = i;
        }
      }
      return widest;
    }

    private void refit() {
      if (!children.isEmpty()) {
        least = children.get(0).least.clone();
        most = children.get(0).most.clone();
        children.forEach(this::include);
      }
    }

    private void include(Node<E> child) {
      for (int i = 0; i < most.length; i++) {
        least[i] = Math.min(least[i], child.least[i]);
        most[i] = Math.max(most[i], child.most[i]);
      }
    }

    @Nullable E find(double[] box, Direction direction, Predicate<? super E> test) {
      if (entry != null) {
        return !entry.isRemoved() && test.test(entry) ? entry : null;
      }
      for (int i = children.size() - 1; i >= 0; i--) {
        Node<E> child = children.get(i);
        if (direction == Direction.COVERING ? within(box, child.most) : within(child.least, box)) {
          E found = child.find(box, direction, test);
          if (found != null) {
            return found;
          }
          if (child.entry != null ? child.entry.isRemoved() : child.children.isEmpty()) {
            children.remove(i);
            refit();
          }
        }
      }
      return null;
    }

    private static boolean within(double[] inner, double[] outer) {
      for (int i = 0; i < inner.length; i++) {
        if (inner[i] > outer[i]) {
          return false;
        }
      }
      return true;
    }

    void forEach(Consumer<E> action) {
      if (entry != null) {
        action.accept(entry);
      }
      for (Node<E> child : children) {
        child.forEach(action);
      }
    }
  }
}

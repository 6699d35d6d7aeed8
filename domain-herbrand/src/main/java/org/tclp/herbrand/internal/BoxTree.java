package org.tclp.herbrand.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;

/**
 * A balanced R-tree that finds the boxes which contain a given one, or lie inside it. A side that
 * is NaN is unknown, and rules nothing out.
 */
final class BoxTree<E extends TermIndex.Entry> {
  private static final int FAN_OUT = 16;

  private final int sides;
  private Node root;
  private int vainOffers;

  BoxTree(int sides) {
    this.sides = sides;
    root = new Node(true);
  }

  void add(E entry, double[] box) {
    Node sibling = root.insert(entry, box);
    if (sibling != null) {
      Node above = new Node(false);
      above.append(root);
      above.append(sibling);
      root = above;
    }
  }

  @Nullable E find(double[] box, Direction direction, Predicate<? super E> test) {
    vainOffers = 0;
    return root.find(box, direction == Direction.COVERING, test);
  }

  /** How many entries the last search offered that were neither accepted nor removed. */
  int vainOffers() {
    return vainOffers;
  }

  void forEach(Consumer<E> action) {
    root.forEach(action);
  }

  private static double gap(double from, double to) {
    return to > from ? to - from : 0;
  }

  /** Entries or subtrees. For each, side by side in one array, the range of each side of a box. */
  private final class Node {
    private final boolean isLeaf;
    private Object[] children = new Object[4];
    private double[] least = new double[children.length * sides];
    private double[] most;
    private int size;

    Node(boolean isLeaf) {
      this.isLeaf = isLeaf;
      most = isLeaf ? least : least.clone();
    }

    @SuppressWarnings("unchecked") // A leaf's children are entries.
    private E entry(int index) {
      return (E) children[index];
    }

    @SuppressWarnings("unchecked") // The children of any other node are nodes.
    private Node subtree(int index) {
      return (Node) children[index];
    }

    /** Returns the other half if this node had to split. */
    @Nullable Node insert(E entry, double[] box) {
      if (isLeaf) {
        append(entry, box, box, 0);
      } else {
        int nearest = nearest(box);
        Node sibling = subtree(nearest).insert(entry, box);
        if (sibling == null) {
          include(nearest, box, box, 0);
        } else {
          refit(nearest);
          append(sibling);
        }
      }
      return size == FAN_OUT ? split() : null;
    }

    private void append(Object child, double[] low, double[] high, int start) {
      if (size == children.length) {
        children = Arrays.copyOf(children, 2 * size);
        least = Arrays.copyOf(least, 2 * size * sides);
        most = isLeaf ? least : Arrays.copyOf(most, 2 * size * sides);
      }
      set(size++, child, low, high, start);
    }

    void append(Node subtree) {
      append(subtree, subtree.least, subtree.most, 0);
      refit(size - 1);
    }

    private void set(int index, Object child, double[] low, double[] high, int start) {
      children[index] = child;
      System.arraycopy(low, start, least, index * sides, sides);
      System.arraycopy(high, start, most, index * sides, sides);
    }

    private void refit(int index) {
      Node subtree = subtree(index);
      set(index, subtree, subtree.least, subtree.most, 0);
      for (int i = 1; i < subtree.size; i++) {
        include(index, subtree.least, subtree.most, i * sides);
      }
    }

    private void include(int index, double[] low, double[] high, int start) {
      for (int side = 0, at = index * sides; side < sides; side++, at++) {
        least[at] = Math.min(least[at], low[start + side]);
        most[at] = Math.max(most[at], high[start + side]);
      }
    }

    private int nearest(double[] box) {
      int nearest = size - 1;
      double shortest = Double.POSITIVE_INFINITY;
      for (int i = size - 1; i >= 0 && shortest > 0; i--) {
        double distance = 0;
        for (int side = 0, at = i * sides; side < sides; side++, at++) {
          distance += gap(most[at], box[side]) + gap(box[side], least[at]);
        }
        if (distance < shortest) {
          shortest = distance;
          nearest = i;
        }
      }
      return nearest;
    }

    /** Moves out the half of the children that is highest on the side where they differ most. */
    private Node split() {
      int side = widestSide();
      Node sibling = new Node(isLeaf);
      while (sibling.size < size) {
        int highest = size - 1;
        for (int i = 0; i < size && sides > 0; i++) {
          highest = most[i * sides + side] > most[highest * sides + side] ? i : highest;
        }
        sibling.append(children[highest], least, most, highest * sides);
        drop(highest);
      }
      return sibling;
    }

    private int widestSide() {
      int widest = 0;
      double widestSpread = 0;
      for (int side = 0; side < sides; side++) {
        for (int i = 1; i < size; i++) {
          double spread =
              gap(most[side], most[i * sides + side]) + gap(most[i * sides + side], most[side]);
          widest = spread > widestSpread ? side : widest;
          widestSpread = Math.max(spread, widestSpread);
        }
      }
      return widest;
    }

    private void drop(int index) {
      size--;
      set(index, children[size], least, most, size * sides);
    }

    @Nullable E find(double[] box, boolean covering, Predicate<? super E> test) {
      for (int i = size - 1; i >= 0; i--) {
        if (covering ? within(box, 0, most, i * sides) : within(least, i * sides, box, 0)) {
          E found = isLeaf ? offer(i, test) : search(i, box, covering, test);
          if (found != null) {
            return found;
          }
        }
      }
      return null;
    }

    private @Nullable E offer(int index, Predicate<? super E> test) {
      E entry = entry(index);
      if (!entry.isRemoved() && test.test(entry)) {
        return entry;
      }
      if (entry.isRemoved()) {
        drop(index);
      } else {
        vainOffers++;
      }
      return null;
    }

    private @Nullable E search(
        int index, double[] box, boolean covering, Predicate<? super E> test) {
      Node subtree = subtree(index);
      int before = subtree.size;
      E found = subtree.find(box, covering, test);
      if (subtree.size == 0 && size > 1) {
        drop(index);
      } else if (subtree.size < before && subtree.size > 0) {
        refit(index);
      }
      return found;
    }

    private boolean within(double[] inner, int innerStart, double[] outer, int outerStart) {
      for (int side = 0; side < sides; side++) {
        if (inner[innerStart + side] > outer[outerStart + side]) {
          return false;
        }
      }
      return true;
    }

    void forEach(Consumer<E> action) {
      for (int i = 0; i < size; i++) {
        if (isLeaf) {
          action.accept(entry(i));
        } else {
          subtree(i).forEach(action);
        }
      }
    }
  }
}

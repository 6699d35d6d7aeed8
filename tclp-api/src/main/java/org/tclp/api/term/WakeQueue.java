package org.tclp.api.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The bindings of constrained variables that their watchers have not yet been told of. */
final class WakeQueue {
  private final List<Var> batch = new ArrayList<>();
  private Attribute<?>[] attributes = new Attribute<?>[16];
  private Var[] variables = new Var[16];
  private int[] heights = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(Attribute<?> attribute, Var variable, int trailHeight) {
    if (size == heights.length) {
      attributes = Arrays.copyOf(attributes, 2 * size);
      variables = Arrays.copyOf(variables, 2 * size);
      heights = Arrays.copyOf(heights, 2 * size);
    }
    attributes[size] = attribute;
    variables[size] = variable;
    heights[size++] = trailHeight;
  }

  /** Forgets the bindings that backtracking has undone. */
  void dropAbove(int trailHeight) {
    while (size > 0 && heights[size - 1] > trailHeight) {
      size--;
    }
  }

  boolean tellAll() {
    while (size > 0) {
      Attribute<?> attribute = next();
      batch.clear();
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (attributes[i] == attribute) {
          batch.add(variables[i]);
        } else {
          attributes[kept] = attributes[i];
          variables[kept] = variables[i];
          heights[kept++] = heights[i];
        }
      }
      size = kept;
      if (!attribute.watcher.bound(batch)) {
        return false;
      }
    }
    return true;
  }

  /** Watchers of any term go last: they may post to the others, which must be up to date. */
  private Attribute<?> next() {
    for (int i = 0; i < size; i++) {
      if (attributes[i].sort != Sort.ANY) {
        return attributes[i];
      }
    }
    return attributes[0];
  }
}

package org.tclp.lattice.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tclp.api.ProgramException;
import org.tclp.api.internal.shared.Graph;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;

/**
 * The order on classes, and which of them are disjoint. The classes of a cycle share one number,
 * and go by the name that was mentioned first.
 *
 * <p>Both relations are reachability in one graph, which has two nodes for each class. The first
 * leads to its subclasses. The second leads to the second nodes of its superclasses and to the
 * classes that are declared disjoint from it, and so reaches all that it excludes.
 */
final class Hierarchy {
  private final Map<Atom, Integer> numbers = new HashMap<>();
  private final List<Atom> names;
  private final Graph upward;
  private final Reachability index;

  /**
   * Indexes a hierarchy.
   *
   * @param subclasses pairs of a class and a superclass, as positions in {@code classes}
   * @param disjoint pairs of positions
   */
  Hierarchy(List<Atom> classes, List<int[]> subclasses, List<int[]> disjoint) {
    int[] components = new Graph(classes.size(), subclasses).reversed().components();
    Atom[] representatives = new Atom[classes.size()];
    int size = 0;
    for (int i = classes.size() - 1; i >= 0; i--) {
      numbers.put(classes.get(i), components[i]);
      representatives[components[i]] = classes.get(i);
      size = Math.max(size, components[i] + 1);
    }
    names = Arrays.asList(representatives).subList(0, size);
    List<int[]> up = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    for (int[] pair : subclasses) {
      int lower = components[pair[0]];
      int upper = components[pair[1]];
      if (lower != upper) {
        up.add(new int[] {lower, upper});
        edges.add(new int[] {upper, lower});
        edges.add(new int[] {size + lower, size + upper});
      }
    }
    for (int[] pair : disjoint) {
      edges.add(new int[] {size + components[pair[0]], components[pair[1]]});
      edges.add(new int[] {size + components[pair[1]], components[pair[0]]});
    }
    int[] order = new int[2 * size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
      order[size + i] = 2 * size - 1 - i;
    }
    upward = new Graph(size, up);
    index = new Reachability(new Graph(2 * size, edges), size, order);
  }

  /** The name that the class and its equivalents go by. */
  Atom canonical(Atom kind) {
    return names.get(number(kind));
  }

  /** Whether the first class is the second, or lies below it. */
  boolean isBelow(Atom lower, Atom upper) {
    return lower == upper || index.reaches(number(upper), number(lower));
  }

  /** Whether nothing can be in both. A class below two disjoint ones excludes itself. */
  boolean excludes(Atom first, Atom second) {
    return index.reaches(names.size() + number(first), number(second));
  }

  /** The classes that pass the test and are the first to do so on some way up from the starts. */
  List<Atom> firstAbove(List<Atom> starts, Predicate<Atom> test) {
    List<Atom> found = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Atom start : starts) {
      upward.walk(
          number(start),
          seen,
          node -> {
            boolean passes = test.test(names.get(node));
            if (passes) {
              found.add(names.get(node));
            }
            return !passes;
          });
    }
    return found;
  }

  int size() {
    return numbers.size();
  }

  long steps() {
    return index.steps();
  }

  private int number(Atom kind) {
    Integer number = numbers.get(kind);
    if (number == null) {
      throw ProgramException.error(
          Struct.of("existence_error", Atom.of("class"), kind),
          "unknown class " + kind + "; name it in a subclass/2, disjoint/2 or instance/2 fact");
    }
    return number;
  }
}

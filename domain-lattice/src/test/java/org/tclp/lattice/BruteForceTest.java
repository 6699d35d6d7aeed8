package org.tclp.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the solver with a search of the facts, on small hierarchies and on huge ones. */
class BruteForceTest {
  private static final int HUGE = 100_000;

  private final Random random = new Random(1);
  private final List<List<Integer>> parents = new ArrayList<>();
  private final List<int[]> disjoint = new ArrayList<>();

  @Test
  void smallHierarchiesWithCycles() {
    for (int round = 0; round < 150; round++) {
      int size = 2 + random.nextInt(12);
      generate(size, kind -> random.ints(random.nextInt(3), 0, size).boxed().toList());
      addDisjoint(random.nextInt(3), 0);
      compare(40, true);
    }
  }

  @Test
  void tangledHierarchiesThatOverflowTheLabels() {
    generate(3000, kind -> kind == 0 ? List.of() : random.ints(2, 0, kind).boxed().toList());
    addDisjoint(150, 200);
    assertThat(compare(2000, true).solver.statistics().get("hierarchy steps")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"chain", "ladder", "star", "tree", "cycle"})
  void hugeHierarchiesAreNeverWalked(String shape) {
    generate(
        HUGE,
        kind ->
            kind == 0
                ? shape.equals("cycle") ? List.of(HUGE - 1) : List.of()
                : switch (shape) {
                  case "ladder" -> List.of(kind - 1, Math.max(0, kind - 2));
                  case "star" -> List.of(0);
                  case "tree" -> List.of((kind - 1) / 2);
                  default -> List.of(kind - 1);
                });
    for (int kind = 1; kind + 1 < HUGE && shape.equals("tree"); kind += 2) {
      disjoint.add(new int[] {kind, kind + 1});
    }
    assertThat(compare(10, false).solver.statistics()).containsEntry("hierarchy steps", 0L);
  }

  @Test
  void thousandsOfQuestionsInADenseHierarchyCostAFewWalks() {
    generate(
        HUGE,
        kind ->
            kind < 1000
                ? List.of()
                : random.ints(2, 0, 1000).mapToObj(i -> (kind / 1000 - 1) * 1000 + i).toList());
    Reasoner<?> reasoner = compare(10, false);
    long before = reasoner.solver.statistics().get("hierarchy steps");
    for (int kind = 0; kind < HUGE; kind += 50) {
      reasoner.entails(List.of("c" + kind), List.of("c7"));
    }
    assertThat(reasoner.solver.statistics().get("hierarchy steps") - before).isLessThan(4L * HUGE);
    before = reasoner.solver.statistics().get("hierarchy steps");
    for (int kind = 1000; kind < HUGE; kind += 50) {
      assertThat(reasoner.entails(names(List.of(kind)), names(parents.get(kind)))).isTrue();
    }
    assertThat(reasoner.solver.statistics().get("hierarchy steps") - before).isLessThan(20L * HUGE);
  }

  private void generate(int size, IntFunction<List<Integer>> parentsOf) {
    parents.clear();
    disjoint.clear();
    IntStream.range(0, size).forEach(kind -> parents.add(parentsOf.apply(kind)));
  }

  private void addDisjoint(int pairs, int lowest) {
    for (int i = 0; i < pairs; i++) {
      disjoint.add(random.ints(2, lowest, parents.size()).toArray());
    }
  }

  private Reasoner<?> load() {
    Facts facts = new Facts();
    for (int kind = 0; kind < parents.size(); kind++) {
      for (int parent : parents.get(kind).isEmpty() ? List.of(kind) : parents.get(kind)) {
        facts.add("subclass", "c" + kind, "c" + parent);
      }
    }
    disjoint.forEach(pair -> facts.add("disjoint", "c" + pair[0], "c" + pair[1]));
    Collections.shuffle(facts.list, random);
    return facts.load();
  }

  private Reasoner<?> compare(int questions, boolean withJoins) {
    Reasoner<?> reasoner = load();
    for (int i = 0; i < questions; i++) {
      List<Integer> first = someClasses();
      BitSet above = above(first);
      assertThat(reasoner.type(names(first)) != null).isEqualTo(consistent(above));
      int[] ancestors = above.stream().toArray();
      List<Integer> second =
          random.nextBoolean()
              ? someClasses()
              : List.of(ancestors[random.nextInt(ancestors.length)]);
      BitSet shared = above(second);
      if (consistent(above) && consistent(shared)) {
        assertThat(reasoner.entails(names(first), names(second)))
            .isEqualTo(second.stream().allMatch(above::get));
        if (withJoins) {
          shared.and(above);
          List<String> join = reasoner.join(names(first), names(second));
          assertThat(above(join.stream().map(name -> Integer.valueOf(name.substring(1))).toList()))
              .isEqualTo(shared);
        }
      }
    }
    return reasoner;
  }

  private List<Integer> someClasses() {
    return random.ints(1 + random.nextInt(3), 0, parents.size()).boxed().toList();
  }

  private BitSet above(List<Integer> classes) {
    BitSet found = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(classes);
    while (!pending.isEmpty()) {
      int kind = pending.pop();
      if (!found.get(kind)) {
        found.set(kind);
        pending.addAll(parents.get(kind));
      }
    }
    return found;
  }

  private boolean consistent(BitSet classes) {
    return disjoint.stream().noneMatch(pair -> classes.get(pair[0]) && classes.get(pair[1]));
  }

  private static List<String> names(List<Integer> classes) {
    return classes.stream().map(kind -> "c" + kind).toList();
  }
}

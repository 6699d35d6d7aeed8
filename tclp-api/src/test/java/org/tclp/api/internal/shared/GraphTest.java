package org.tclp.api.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void componentsAreTheClassesOfMutualReachInTopologicalOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(9);
      List<int[]> edges =
          Stream.generate(() -> random.ints(2, 0, size).toArray())
              .limit(random.nextInt(2 * size))
              .toList();
      boolean[][] reaches = closure(size, edges);
      int[] components = new Graph(size, edges).components();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          assertThat(components[a] == components[b]).isEqualTo(reaches[a][b] && reaches[b][a]);
          assertThat(!reaches[a][b] || components[a] >= components[b]).isTrue();
        }
      }
    }
  }

  private static boolean[][] closure(int size, List<int[]> edges) {
    boolean[][] reaches = new boolean[size][size];
    for (int start = 0; start < size; start++) {
      reaches[start][start] = true;
      for (int step = 0; step < size; step++) {
        for (int[] edge : edges) {
          reaches[start][edge[1]] |= reaches[start][edge[0]];
        }
      }
    }
    return reaches;
  }
}

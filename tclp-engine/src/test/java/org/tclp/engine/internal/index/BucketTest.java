package org.tclp.engine.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BucketTest {
  /** Small gaps are rare, so that buckets stay consecutive for a while and then stop being so. */
  @Test
  void aPositionKeepsItsRowAsTheBucketGrowsAtEitherEnd() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Bucket bucket = new Bucket(null);
      TreeMap<Integer, Integer> rows = new TreeMap<>(Map.of(0, random.nextInt(20) - 10));
      bucket.add(rows.get(0));
      while (rows.size() < 60) {
        int direction = random.nextInt(4) < trial % 5 ? -1 : 1;
        Map.Entry<Integer, Integer> end = direction < 0 ? rows.firstEntry() : rows.lastEntry();
        int row = end.getValue() + direction * (random.nextInt(15) == 0 ? 3 : 1);
        rows.put(end.getKey() + direction, row);
        bucket.add(row);
        Map<Integer, Integer> held = new TreeMap<>();
        for (int position = bucket.first; position < bucket.end; position++) {
          held.put(position, bucket.at(position));
        }
        assertThat(held).isEqualTo(rows);
      }
    }
  }
}

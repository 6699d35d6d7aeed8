package org.tclp.engine.internal.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** Buckets of rows by a hash of what they have at some positions. Unification sorts out clashes. */
final class HashIndex {
  private final List<Position> positions;
  private final Bucket wildcards = new Bucket(null);
  private int[] keys = new int[16];
  private @Nullable Bucket[] buckets = new Bucket[16];
  private int size;

  HashIndex(List<Position> positions) {
    this.positions = positions;
  }

  void add(Rows rows, int row) {
    int key = 0;
    for (int i = 0; i < positions.size(); i++) {
      Position position = positions.get(i);
      Term term = position.in(rows.cell(row, position.column()));
      if (Position.isOpen(term)) {
        wildcards.add(row);
        return;
      }
      key = Position.extend(key, term);
    }
    bucket(key).add(row);
  }

  /** The rows that there are now for a key. */
  Bucket find(int key) {
    Bucket bucket = buckets[placeOf(key)];
    return bucket == null ? wildcards : bucket;
  }

  /** The bucket that has, or will have, the rows for a key. */
  Bucket bucket(int key) {
    Bucket bucket = buckets[placeOf(key)];
    if (bucket == null) {
      if (2 * ++size > buckets.length) {
        grow();
      }
      bucket = new Bucket(wildcards);
      put(key, bucket);
    }
    return bucket;
  }

  private int placeOf(int key) {
    int mask = buckets.length - 1;
    int place = (key ^ (key >>> 16)) & mask;
    while (buckets[place] != null && keys[place] != key) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void put(int key, Bucket bucket) {
    int place = placeOf(key);
    keys[place] = key;
    buckets[place] = bucket;
  }

  private void grow() {
    int[] oldKeys = keys;
    @Nullable Bucket[] oldBuckets = buckets;
    int[] newKeys = new int[2 * oldKeys.length];
    buckets = new Bucket[newKeys.length];
    keys = newKeys;
    for (int i = 0; i < oldKeys.length; i++) {
      Bucket bucket = oldBuckets[i];
      if (bucket != null) {
        put(oldKeys[i], bucket);
      }
    }
  }
}

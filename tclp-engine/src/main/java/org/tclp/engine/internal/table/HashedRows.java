package org.tclp.engine.internal.table;

import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * A hash set of a table's ground answers, by number. A large one is split into shards by the first
 * column: answers that are derived together tend to share it, so their shard stays in the cache.
 */
final class HashedRows {
  private static final int SHARDS = 1024;
  private static final int SHARD_AT = 1 << 14;

  private final AnswerTable table;

  /** Open addressing. An entry is a hash in its high half, and the answer's number plus 1. */
  private long[][] shards = {new long[2]};

  private int[] sizes = {0};

  HashedRows(AnswerTable table) {
    this.table = table;
  }

  static int hash(Term[] terms) {
    int hash = 0;
    for (Term term : terms) {
      hash = Terms.mix(hash, term.hashCode());
    }
    return hash ^ (hash >>> 16);
  }

  /** The number of an equal answer that has not been removed, or -1. */
  int find(Term[] terms, int hash) {
    long[] shard = shards[shards.length == 1 ? 0 : shardOf(terms[0])];
    int mask = shard.length - 1;
    for (int place = hash & mask; shard[place] != 0; place = (place + 1) & mask) {
      int row = (int) shard[place] - 1;
      if ((int) (shard[place] >>> 32) == hash && isEqual(row, terms) && !table.isRemoved(row)) {
        return row;
      }
    }
    return -1;
  }

  private boolean isEqual(int row, Term[] terms) {
    for (int column = 0; column < terms.length; column++) {
      Term cell = table.cell(row, column);
      if (cell != terms[column] && !cell.equals(terms[column])) {
        return false;
      }
    }
    return true;
  }

  void add(Term[] terms, int hash, int row) {
    insert(shards.length == 1 ? 0 : shardOf(terms[0]), (long) hash << 32 | (row + 1));
    if (shards.length == 1 && sizes[0] == SHARD_AT && terms.length > 1) {
      split();
    }
  }

  private static int shardOf(Term first) {
    return Terms.mix(0, first.hashCode()) >>> Integer.numberOfLeadingZeros(SHARDS - 1);
  }

  private void insert(int shard, long entry) {
    if (3 * ++sizes[shard] > 2 * shards[shard].length) {
      long[] larger = new long[2 * shards[shard].length];
      for (long old : shards[shard]) {
        if (old != 0) {
          put(larger, old);
        }
      }
      shards[shard] = larger;
    }
    put(shards[shard], entry);
  }

  private static void put(long[] shard, long entry) {
    int mask = shard.length - 1;
    int place = (int) (entry >>> 32) & mask;
    while (shard[place] != 0) {
      place = (place + 1) & mask;
    }
    shard[place] = entry;
  }

  private void split() {
    long[] whole = shards[0];
    shards = new long[SHARDS][2];
    sizes = new int[SHARDS];
    for (long entry : whole) {
      if (entry != 0) {
        insert(shardOf(table.cell((int) entry - 1, 0)), entry);
      }
    }
  }
}

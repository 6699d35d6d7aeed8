package org.tclp.engine.internal.table;

/** Ints under hashes. It knows no keys, so its user tries each place that has the right hash. */
public final class HashedInts {
  /** Ends the places of a hash. */
  public static final int END = -1;

  /** Open addressing. An entry is a hash, made odd, in its high half, and the int. */
  private long[] entries = new long[16];

  private int size;

  public int first(int hash) {
    return seek(home(hash, entries.length), hash);
  }

  public int next(int place, int hash) {
    return seek(place + 1, hash);
  }

  private int seek(int from, int hash) {
    int mask = entries.length - 1;
    for (int place = from & mask; entries[place] != 0; place = (place + 1) & mask) {
      if ((int) (entries[place] >>> 32) == (hash | 1)) {
        return place;
      }
    }
    return END;
  }

  public int get(int place) {
    return (int) entries[place];
  }

  public void add(int hash, int value) {
    if (3L * ++size > 2L * entries.length) {
      long[] larger = new long[2 * entries.length];
      for (long entry : entries) {
        if (entry != 0) {
          put(larger, entry);
        }
      }
      entries = larger;
    }
    put(entries, entry(hash, value));
  }

  /** Replaces an int that is there under that hash. */
  public void replace(int hash, int old, int value) {
    int place = first(hash);
    while (get(place) != old) {
      place = next(place, hash);
    }
    entries[place] = entry(hash, value);
  }

  private static long entry(int hash, int value) {
    return (long) (hash | 1) << 32 | Integer.toUnsignedLong(value);
  }

  private static int home(int hash, int length) {
    return hash >>> Integer.numberOfLeadingZeros(length - 1);
  }

  private static void put(long[] entries, long entry) {
    int place = home((int) (entry >>> 32), entries.length);
    while (entries[place] != 0) {
      place = (place + 1) & (entries.length - 1);
    }
    entries[place] = entry;
  }
}

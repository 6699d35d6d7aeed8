package org.tclp.engine.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * A set of pairs of constants as a bit matrix, with a row for each first value and a column for
 * each second. A dense relation fits in the cache this way, where a hash set of its pairs does not.
 */
final class PairMatrix {
  /** The matrix may take what a hash set would, and while it is small some times that. */
  private static final int MOST_FREE_WORDS = 1 << 19;

  private static final int FREE_WORDS_A_PAIR = 16;

  private static final int WORDS_A_PAIR = 2;

  /** The cost of a row's array and number, apart from its bits. */
  private static final int WORDS_A_ROW = 6;

  private static final long[] EMPTY = {};

  private final Numbers firsts = new Numbers();
  private final Numbers seconds = new Numbers();
  private long[][] rows = {};
  private long words;

  /** Pairs that are derived together tend to share their first value. */
  private @Nullable Term lastFirst;

  private int lastRow;

  /** False if the pair was there already. */
  boolean add(Term first, Term second) {
    int row = first == lastFirst ? lastRow : firsts.of(first);
    lastFirst = first;
    lastRow = row;
    int column = seconds.of(second);
    int word = column >>> 6;
    if (row >= rows.length || word >= rows[row].length) {
      makeRoom(row, word);
    }
    long before = rows[row][word];
    rows[row][word] = before | 1L << column;
    return (before & 1L << column) == 0;
  }

  /** Whether the matrix is too empty to be worth its memory, for that many pairs. */
  boolean isSparse(int pairs) {
    return words
        > Math.min(MOST_FREE_WORDS, (long) FREE_WORDS_A_PAIR * pairs) + (long) WORDS_A_PAIR * pairs;
  }

  private void makeRoom(int row, int word) {
    if (row >= rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, 2 * row + 1);
      Arrays.fill(rows, old, rows.length, EMPTY);
    }
    int length = word + 1 + word / 4;
    words += length - rows[row].length + (rows[row] == EMPTY ? WORDS_A_ROW : 0);
    rows[row] = Arrays.copyOf(rows[row], length);
  }

  /** Numbers constants in the order in which they come. */
  private static final class Numbers {
    private @Nullable Term[] keys = new Term[64];
    private int[] numbers = new int[keys.length];
    private int size;

    int of(Term constant) {
      int place = placeOf(constant);
      if (keys[place] == null) {
        if (2 * size >= keys.length) {
          grow();
          place = placeOf(constant);
        }
        keys[place] = constant;
        numbers[place] = size++;
      }
      return numbers[place];
    }

    private int placeOf(Term constant) {
      int mask = keys.length - 1;
      int place = Terms.mix(0, constant.hashCode()) >>> Integer.numberOfLeadingZeros(mask);
      while (keys[place] != null && keys[place] != constant && !constant.equals(keys[place])) {
        place = (place + 1) & mask;
      }
      return place;
    }

    private void grow() {
      @Nullable Term[] oldKeys = keys;
      int[] oldNumbers = numbers;
      numbers = new int[2 * oldKeys.length];
      keys = new Term[numbers.length];
      for (int i = 0; i < oldKeys.length; i++) {
        Term key = oldKeys[i];
        if (key != null) {
          int place = placeOf(key);
          keys[place] = key;
          numbers[place] = oldNumbers[i];
        }
      }
    }
  }
}

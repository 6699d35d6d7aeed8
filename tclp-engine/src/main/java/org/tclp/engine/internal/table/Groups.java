package org.tclp.engine.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Tuple;

/**
 * The answers of a running table, grouped by their keys. A group is a short list of numbers, and
 * most have one.
 */
public final class Groups {
  /** Ends a group. */
  public static final int END = -1;

  /** Most tables have one group, which needs no hash. */
  private @Nullable Tuple firstKeys;

  private @Nullable KeyedRows ground;
  private Map<Tuple, Integer> general = Map.of();

  /**
   * The first answer of each group. The first group is at 0, ground ones at odd places, and the
   * others at even ones.
   */
  private int[] heads = {END};

  /** By answer, the next one in its group. */
  private int[] links = {};

  /** The number of the group with those keys, which may be new and empty. */
  public int of(Tuple keys) {
    if (firstKeys == null || firstKeys.equals(keys)) {
      firstKeys = keys;
      return 0;
    }
    int group = keys.isGround() ? 2 * groundRow(keys.terms()) + 1 : 2 * generalRow(keys) + 2;
    if (group >= heads.length) {
      int known = heads.length;
      heads = Arrays.copyOf(heads, group + group / 2 + 1);
      Arrays.fill(heads, known, heads.length, END);
    }
    return group;
  }

  private int groundRow(Term[] keys) {
    ground = ground == null ? new KeyedRows(keys.length) : ground;
    int row = ground.find(keys);
    return row < 0 ? ground.add(keys) : row;
  }

  private int generalRow(Tuple keys) {
    general = general.isEmpty() ? new HashMap<>() : general;
    return general.computeIfAbsent(keys, unused -> general.size());
  }

  public int first(int group) {
    return heads[group];
  }

  public int next(int answer) {
    return links[answer];
  }

  public boolean contains(int group, int answer) {
    int member = first(group);
    while (member != END && member != answer) {
      member = next(member);
    }
    return member != END;
  }

  public void append(int group, int answer) {
    links = answer < links.length ? links : Arrays.copyOf(links, answer + answer / 2 + 2);
    links[answer] = END;
    relink(group, END, answer);
  }

  public void remove(int group, int answer) {
    relink(group, answer, next(answer));
  }

  private void relink(int group, int from, int to) {
    if (heads[group] == from) {
      heads[group] = to;
      return;
    }
    int before = heads[group];
    while (links[before] != from) {
      before = links[before];
    }
    links[before] = to;
  }
}

package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.KeyedRows;
import org.tclp.engine.internal.table.PackedTables;

/**
 * The generators of a predicate whose calls have constants at the same arguments, and distinct free
 * variables at the others. One is found by a hash alone. If it completes with few answers, only a
 * row is kept of it.
 */
final class PlainCalls {
  private final TabledPredicate tabled;

  /** A call of this kind, and the arguments where it has constants. */
  private final Tuple model;

  private final int[] bound;

  /** The constants of the call that was last looked at. */
  private final Term[] key;

  private final KeyedRows keys;
  private final PackedTables packed;
  private int[] ids = {};

  /** By row, the generators that are not packed. */
  private @Nullable Generator[] whole = {};

  PlainCalls(TabledPredicate tabled, Tuple model) {
    this.tabled = tabled;
    this.model = model;
    bound = new int[model.terms().length - model.slots()];
    for (int i = 0, found = 0; found < bound.length; i++) {
      if (Terms.isConstant(model.terms()[i])) {
        bound[found++] = i;
      }
    }
    key = new Term[bound.length];
    keys = new KeyedRows(bound.length);
    packed = new PackedTables(model.slots());
  }

  static boolean isPlain(Tuple call) {
    int slots = 0;
    for (Term term : call.terms()) {
      if (term instanceof Slot) {
        slots++;
      } else if (!Terms.isConstant(term)) {
        return false;
      }
    }
    return slots == call.slots() && !call.isConstrained();
  }

  /** Whether a plain call is of this kind. */
  boolean isFor(Tuple call) {
    return call.slots() == model.slots() && readKey(call.terms());
  }

  /** False unless the arguments have constants where this kind has them. */
  private boolean readKey(Term[] arguments) {
    for (int i = 0; i < key.length; i++) {
      key[i] = arguments[bound[i]];
      if (!Terms.isConstant(key[i])) {
        return false;
      }
    }
    return true;
  }

  /** The generator that covers a call with those arguments. */
  @Nullable Generator covering(Term[] arguments) {
    int row = readKey(arguments) ? keys.find(key) : -1;
    return row < 0 ? null : at(row);
  }

  /** False if an equal call is there: one with floats, or one that is out of sight. */
  boolean add(Generator generator) {
    if (!readKey(generator.terms()) || keys.find(key) >= 0) {
      return false;
    }
    int row = keys.add(key);
    if (row == ids.length) {
      ids = Arrays.copyOf(ids, row + row / 2 + 1);
      whole = Arrays.copyOf(whole, ids.length);
    }
    ids[row] = generator.id();
    whole[row] = generator;
    generator.plainRow = row;
    return true;
  }

  void closed(Generator generator) {
    int row = generator.plainRow;
    if (row >= whole.length || whole[row] != generator) {
      // The tables were dropped while it ran.
      return;
    }
    if (generator.isRemoved()) {
      keys.remove(row);
    } else if (generator.conditions == null && packed.pack(row, generator.table)) {
      whole[row] = null;
    }
  }

  Stream<Generator> all() {
    return IntStream.range(0, keys.size()).mapToObj(this::at);
  }

  private Generator at(int row) {
    Generator kept = whole[row];
    if (kept != null) {
      return kept;
    }
    Term[] arguments = model.terms().clone();
    for (int i = 0; i < bound.length; i++) {
      arguments[bound[i]] = keys.cell(row, i);
    }
    Generator unpacked = Generator.complete(ids[row], tabled, model.withTerms(arguments));
    packed.unpack(row, unpacked.table);
    return unpacked;
  }
}

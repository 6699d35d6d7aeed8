package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.HashedInts;
import org.tclp.engine.internal.table.PackedTables;

/**
 * The generators of a predicate whose calls have constants at the same arguments, and distinct free
 * variables at the others. One is found by a hash alone. If it completes with few answers, it is
 * packed.
 */
final class PlainCalls {
  private final TabledPredicate tabled;

  /** A call of this kind, and the arguments where it has constants. */
  private final Tuple model;

  private final int[] bound;

  /** The constants of the call that was last looked at. */
  private final Term[] key;

  private final PackedTables packed;

  /** The generators that are not packed. One that is packed leaves null. */
  private final List<@Nullable Generator> whole = new ArrayList<>();

  /** By key, a start in {@link #packed}, or the complement of a place in {@link #whole}. */
  private final HashedInts places = new HashedInts();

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
    packed = new PackedTables(bound.length, model.slots());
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

  private int hashOfKey() {
    int hash = 0;
    for (Term constant : key) {
      hash = Terms.mix(hash, constant.hashCode());
    }
    return hash;
  }

  /** The generator that covers a call with those arguments. */
  @Nullable Generator covering(Term[] arguments) {
    if (!readKey(arguments)) {
      return null;
    }
    int hash = hashOfKey();
    for (int at = places.first(hash); at != HashedInts.END; at = places.next(at, hash)) {
      int place = places.get(at);
      if (place >= 0 ? packed.hasKey(place, key) : hasKey(wholeAt(~place))) {
        return place >= 0 ? unpack(place) : wholeAt(~place);
      }
    }
    return null;
  }

  private Generator wholeAt(int place) {
    return Objects.requireNonNull(whole.get(place));
  }

  private boolean hasKey(Generator generator) {
    for (int i = 0; i < key.length; i++) {
      if (!NumberKinds.areSame(generator.terms()[bound[i]], key[i])) {
        return false;
      }
    }
    return !generator.isRemoved();
  }

  /** False if the same call is there, and out of sight. */
  boolean add(Generator generator) {
    if (covering(generator.terms()) != null) {
      return false;
    }
    generator.plainPlace = whole.size();
    whole.add(generator);
    places.add(hashOfKey(), ~generator.plainPlace);
    return true;
  }

  /** Packs a generator that has completed, if it is here and small. */
  void pack(Generator generator) {
    int place = generator.plainPlace;
    if (place >= whole.size() || whole.get(place) != generator || !readKey(generator.terms())) {
      return;
    }
    int start = packed.pack(generator.id(), key, generator.table);
    if (start != PackedTables.NONE) {
      places.replace(hashOfKey(), ~place, start);
      whole.set(place, null);
      while (!whole.isEmpty() && whole.get(whole.size() - 1) == null) {
        whole.remove(whole.size() - 1);
      }
    }
  }

  Stream<Generator> all() {
    return Stream.concat(
        whole.stream().filter(Objects::nonNull), packed.starts().mapToObj(this::unpack));
  }

  private Generator unpack(int start) {
    Term[] arguments = model.terms().clone();
    for (int i = 0; i < bound.length; i++) {
      arguments[bound[i]] = packed.key(start, i);
    }
    Generator unpacked = Generator.complete(packed.id(start), tabled, model.withTerms(arguments));
    packed.unpack(start, unpacked.table);
    return unpacked;
  }
}

package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Tuple;

/** The generators of one predicate, indexed by their calls. */
final class Generators {
  /** Past this many, plain calls are kept apart, in less room. */
  private static final int MANY = 512;

  private final TabledPredicate tabled;
  private final TermIndex<Generator> index;
  private final List<Generator> indexed = new ArrayList<>();
  private final List<PlainCalls> plain = new ArrayList<>(0);

  /** The arguments at which some call differs from the first. */
  private Set<Integer> varying = Set.of();

  private int count;

  Generators(TabledPredicate tabled, Domains domains) {
    this.tabled = tabled;
    index = domains.subsumption().newIndex();
  }

  /** How many were added, dropped ones included. */
  int count() {
    return count;
  }

  Set<Integer> varying() {
    return varying;
  }

  void add(Generator generator) {
    noteVariation(generator.terms());

    if (++count <= MANY
        || !PlainCalls.isPlain(generator.call)
        || !kindOf(generator.call).add(generator)) {
      indexed.add(generator);
      index.add(generator);
    }
  }

  private void noteVariation(Term[] arguments) {
    for (int i = 0; count > 0 && i < arguments.length; i++) {
      Term first = indexed.get(0).terms()[i];
      if (arguments[i] != first
          && !varying.contains(i)
          && arguments[i].hashCode() != first.hashCode()) {
        Set<Integer> more = new HashSet<>(varying);
        more.add(i);
        varying = Set.copyOf(more);
      }
    }
  }

  private PlainCalls kindOf(Tuple call) {
    for (int i = 0; i < plain.size(); i++) {
      if (plain.get(i).isFor(call)) {
        return plain.get(i);
      }
    }
    plain.add(new PlainCalls(tabled, call));
    return plain.get(plain.size() - 1);
  }

  /** A generator is complete or dropped. */
  void closed(Generator generator) {
    if (generator.isComplete() && generator.conditions == null) {
      for (int i = 0; i < plain.size(); i++) {
        plain.get(i).pack(generator);
      }
    }
  }

  /** As {@link TermIndex#findCovering}. */
  @Nullable Generator findCovering(TermIndex.Key key, Predicate<Generator> test) {
    for (int i = 0; i < plain.size(); i++) {
      Generator candidate = plain.get(i).covering(key.terms());
      if (candidate != null && test.test(candidate)) {
        return candidate;
      }
    }
    return index.findCovering(key, test);
  }

  /** Those that were not dropped. */
  Stream<Generator> all() {
    return Stream.concat(indexed.stream(), plain.stream().flatMap(PlainCalls::all))
        .filter(generator -> !generator.isRemoved());
  }
}

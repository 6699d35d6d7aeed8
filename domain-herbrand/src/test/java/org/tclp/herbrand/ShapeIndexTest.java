package org.tclp.herbrand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.Subsumption;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.herbrand.internal.TreeSubsumption;

/** The index against a scan, with coverage decided here from first principles. */
class ShapeIndexTest {
  private final Subsumption subsumption = new TreeSubsumption();

  /** Terms in which each slot is either free or an interval of numbers. */
  private static final class Item implements TermIndex.Entry {
    final List<Bounds> slots = new ArrayList<>();
    final Term[] terms;
    boolean removed;

    Item(Function<Item, Term[]> terms) {
      this.terms = terms.apply(this);
    }

    Term slot(Bounds bounds) {
      slots.add(bounds);
      return Slot.of(slots.size() - 1);
    }

    Term interval(long lower, long upper) {
      return slot(new Bounds(Rational.of(lower), true, Rational.of(upper), true));
    }

    @Override
    public Term[] terms() {
      return terms;
    }

    @Override
    public Bounds bounds(int slot) {
      return slots.get(slot);
    }

    @Override
    public boolean isRemoved() {
      return removed;
    }
  }

  private static Term randomTerm(Random random, Item item, int depth) {
    int low = random.nextInt(30);
    return switch (random.nextInt(depth == 0 ? 6 : 9)) {
      case 0 -> Atom.of("a");
      case 1 -> random.nextBoolean() ? Rational.of(low) : new Real(low);
      case 2 -> item.slot(Bounds.NONE);
      case 3, 4, 5 -> item.interval(low, low + 1 + random.nextInt(20));
      case 6 -> Struct.of("f", randomTerm(random, item, depth - 1));
      case 7 -> Terms.list(Collections.nCopies(15 + 10 * random.nextInt(3), Atom.of("a")));
      default ->
          Terms.list(
              Collections.nCopies(1 + 34 * random.nextInt(2), Atom.of("a")),
              randomTerm(random, item, 0));
    };
  }

  private static boolean covers(Item general, Term pattern, Item specific, Term term) {
    if (pattern instanceof Slot slot) {
      Bounds outer = general.bounds(slot.index());
      Bounds inner =
          term instanceof Slot other
              ? specific.bounds(other.index())
              : term instanceof Num number ? Bounds.exactly(number.exact()) : Bounds.NONE;
      return outer.lower() == null
          || (inner.lower() != null
              && outer.lower().compareTo(inner.lower()) <= 0
              && outer.upper().compareTo(inner.upper()) >= 0);
    }
    if (pattern instanceof Struct a && term instanceof Struct b && a.is(b.name(), b.arity())) {
      return IntStream.range(0, a.arity())
          .allMatch(i -> covers(general, a.arg(i), specific, b.arg(i)));
    }
    return pattern.equals(term);
  }

  private static boolean covers(Item general, Item specific) {
    return covers(general, Struct.of("t", general.terms), specific, Struct.of("t", specific.terms));
  }

  @Test
  void offersEveryEntryThatCoversOrIsCovered() {
    Random random = new Random(1);
    TermIndex<Item> index = subsumption.newIndex();
    List<Item> all = new ArrayList<>();
    int related = 0;
    for (int round = 0; round < 1200; round++) {
      Item key =
          new Item(item -> new Term[] {randomTerm(random, item, 2), randomTerm(random, item, 1)});
      Set<Item> above = new HashSet<>();
      Set<Item> below = new HashSet<>();
      index.findCovering(key, item -> !above.add(item) && item.removed);
      index.findCovered(key, item -> !below.add(item) && item.removed);
      for (Item item : all) {
        assertThat(above.contains(item) || !covers(item, key)).isTrue();
        assertThat(below.contains(item) || !covers(key, item)).isTrue();
        related += covers(item, key) ? 1 : 0;
      }
      assertThat(above).noneMatch(Item::isRemoved);
      index.add(key);
      all.add(key);
      if (round % 4 == 3) {
        all.remove(random.nextInt(all.size())).removed = true;
      }
    }
    assertThat(related).isGreaterThan(1000);
  }

  @Test
  void offersFewOfManyUnrelatedEntries() {
    TermIndex<Item> index = subsumption.newIndex();
    for (int i = 0; i < 5000; i++) {
      int low = i;
      index.add(new Item(item -> new Term[] {item.interval(low, low + 2), Atom.of("a")}));
      index.add(new Item(item -> new Term[] {Rational.of(low), Atom.of("n" + low)}));
    }
    List<Item> offered = new ArrayList<>();
    index.findCovering(
        new Item(item -> new Term[] {item.interval(70, 71), Atom.of("a")}),
        item -> !offered.add(item));
    index.findCovered(
        new Item(item -> new Term[] {item.slot(Bounds.NONE), Atom.of("n9")}),
        item -> !offered.add(item));
    assertThat(offered).hasSize(3);
  }

  @Test
  void aRepeatedSlotNeedsEqualSubterms() {
    Term[] twice = {Slot.of(0), Slot.of(0)};
    Term[] apart = {Struct.of("f", Slot.of(0)), Struct.of("f", Slot.of(1))};
    assertThat(subsumption.match(twice, 1, apart, (a, b) -> false)).isNull();
    assertThat(subsumption.match(twice, 1, apart, (a, b) -> true)).containsExactly(apart[0]);
    assertThat(
            subsumption.match(twice, 1, new Term[] {Rational.of(2), new Real(2)}, (a, b) -> false))
        .isNotNull();
    assertThat(subsumption.match(apart, 2, twice, (a, b) -> true)).isNull();
  }
}

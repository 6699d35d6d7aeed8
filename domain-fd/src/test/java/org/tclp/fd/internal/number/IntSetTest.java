package org.tclp.fd.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets behave as sorted sets of big integers do, in each of their forms. */
class IntSetTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0, 20", "0, 70", "0, 300", "40, 70", "62, 70", "90, 20"})
  void operationsAgreeWithSortedSets(int bits, int width) {
    for (int trial = 0; trial < 300; trial++) {
      BigInteger centre = BigInteger.valueOf(random.nextInt(-1, 2)).shiftLeft(bits);
      NavigableSet<BigInteger> first = draw(centre, width);
      NavigableSet<BigInteger> second = draw(centre, width);
      IntSet a = of(first);
      IntSet b = of(second);
      BigInteger low = near(centre, width);
      BigInteger high = low.add(BigInteger.valueOf(random.nextInt(width)));
      require(a, first.stream());
      require(a.intersect(b), first.stream().filter(second::contains));
      require(a.intersect(b.complement()), first.stream().filter(value -> !second.contains(value)));
      require(a.union(b), Stream.concat(first.stream(), second.stream()));
      require(a.between(Int.of(low), Int.of(high)), first.subSet(low, true, high, true).stream());
      require(a.without(Int.of(low)), first.stream().filter(value -> !value.equals(low)));
      require(a.negate(), first.stream().map(BigInteger::negate));
      require(a.plus(Int.of(low.negate())), first.stream().map(value -> value.subtract(low)));
      require(SetSyntax.read(SetSyntax.write(a)), first.stream());
      assertThat(a.contains(Int.of(low))).isEqualTo(first.contains(low));
      assertThat(a.meets(b)).isEqualTo(!Collections.disjoint(first, second));
      assertThat(a.containsAll(b)).isEqualTo(first.containsAll(second));
      assertThat(a.intersect(a.union(b))).isSameAs(a);
    }
  }

  private BigInteger near(BigInteger centre, int width) {
    return centre.add(BigInteger.valueOf(random.nextInt(width) - width / 2));
  }

  private NavigableSet<BigInteger> draw(BigInteger centre, int width) {
    NavigableSet<BigInteger> set = new TreeSet<>();
    for (int runs = random.nextInt(5); runs > 0; runs--) {
      Stream.iterate(near(centre, width), BigInteger.ONE::add)
          .limit(1 + random.nextInt(width / 2))
          .forEach(set::add);
    }
    return set;
  }

  private static IntSet of(Collection<BigInteger> members) {
    return Intervals.ofValues(members.stream().map(Int::of).toList());
  }

  private static void require(IntSet set, Stream<BigInteger> members) {
    List<BigInteger> expected = members.distinct().sorted().toList();
    assertThat(set.members().stream().map(Int::toBig).toList()).isEqualTo(expected);
    assertThat(set).isEqualTo(of(expected)).hasSameHashCodeAs(of(expected));
    assertThat(set.size()).isEqualTo(expected.size());
    assertThat(set.isSingleton()).isEqualTo(expected.size() == 1);
    for (int i = 1; set.isSmall() && i < expected.size(); i++) {
      assertThat(set.after(expected.get(i - 1).longValue())).isEqualTo(expected.get(i).longValue());
    }
  }
}

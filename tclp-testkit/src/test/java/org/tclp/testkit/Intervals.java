package org.tclp.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.PlainDomain;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A small correct domain with every ability: integers between bounds. */
class Intervals implements PlainDomain<Map<Term, Intervals.Interval>> {
  private static final long NONE = 1L << 40;
  private static final Interval ALL = new Interval(-NONE, NONE);

  record Interval(long low, long high) {
    Interval meet(Interval other) {
      return new Interval(Math.max(low, other.low), Math.min(high, other.high));
    }
  }

  @Override
  public String name() {
    return "intervals";
  }

  @Override
  public Set<Indicator> constraints() {
    return Relation.indicators();
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public Sort sort() {
    return Sort.NUMBER;
  }

  @Override
  public boolean isValue(Term term) {
    return term instanceof Num number && number.exact().isInteger();
  }

  @Override
  public Map<Term, Interval> unconstrained() {
    return Map.of();
  }

  @Override
  public Map<Term, Interval> read(Struct goal) {
    Relation relation = Relation.of(goal);
    if (goal.isConstant() || goal.arg(0).equals(goal.arg(1))) {
      boolean holds = goal.isConstant() ? LinearGoals.holds(goal) : relation.holds(0);
      return holds ? Map.of() : Map.of(goal, new Interval(1, 0));
    }
    if (!(goal.arg(0) instanceof Slot) || !isValue(goal.arg(1)) || relation == Relation.NOT_EQUAL) {
      throw new OutsideDomainException("only bounds are allowed");
    }
    long bound = ((Num) goal.arg(1)).exact().longValue();
    long low = relation.holds(-1) ? -NONE : relation.holds(0) ? bound : bound + 1;
    long high = relation.holds(1) ? NONE : relation.holds(0) ? bound : bound - 1;
    return Map.of(goal.arg(0), new Interval(low, high));
  }

  @Override
  public Map<Term, Interval> conjoin(Map<Term, Interval> first, Map<Term, Interval> second) {
    Map<Term, Interval> both = new HashMap<>(first);
    second.forEach((slot, interval) -> both.merge(slot, interval, Interval::meet));
    return both;
  }

  @Override
  public boolean isSatisfiable(Map<Term, Interval> box) {
    return box.values().stream().allMatch(interval -> interval.low <= interval.high);
  }

  @Override
  public boolean entails(Map<Term, Interval> specific, Map<Term, Interval> general) {
    return general.keySet().stream()
        .allMatch(slot -> of(specific, slot).meet(of(general, slot)).equals(of(specific, slot)));
  }

  @Override
  public Map<Term, Interval> project(Map<Term, Interval> box, Set<Slot> kept) {
    Map<Term, Interval> result = new HashMap<>(box);
    result.keySet().retainAll(kept);
    return result;
  }

  @Override
  public List<Struct> print(Map<Term, Interval> box) {
    List<Struct> goals = new ArrayList<>();
    box.forEach(
        (slot, interval) -> {
          if (interval.low > -NONE) {
            goals.add(Relation.AT_LEAST.between(slot, Rational.of(interval.low)));
          }
          if (interval.high < NONE) {
            goals.add(Relation.AT_MOST.between(slot, Rational.of(interval.high)));
          }
        });
    return goals;
  }

  @Override
  public Optional<Term> forcedValue(Map<Term, Interval> box, Slot slot) {
    Interval interval = of(box, slot);
    return interval.low == interval.high
        ? Optional.of(Rational.of(interval.low))
        : Optional.empty();
  }

  @Override
  public Map<Term, Interval> overApproximate(Map<Term, Interval> box, Set<Slot> kept) {
    return map(project(box, kept), (slot, interval) -> new Interval(interval.low, NONE));
  }

  @Override
  public Map<Term, Interval> underApproximate(Map<Term, Interval> box, Set<Slot> kept) {
    return map(project(box, kept), (slot, i) -> i.low == -NONE ? i : new Interval(i.low, i.low));
  }

  @Override
  public Bounds bounds(Map<Term, Interval> box, Term expression) {
    if (expression instanceof Num number) {
      return Bounds.exactly(number.exact());
    }
    if (expression instanceof Struct) {
      throw new OutsideDomainException("only a variable has a range");
    }
    Interval interval = of(box, expression);
    Rational low = interval.low == -NONE ? null : Rational.of(interval.low);
    Rational high = interval.high == NONE ? null : Rational.of(interval.high);
    return new Bounds(low, low != null, high, high != null);
  }

  @Override
  public Map<Term, Interval> describe(Slot slot, Term value) {
    return read(Relation.EQUAL.between(slot, value));
  }

  @Override
  public Map<Term, Interval> join(Map<Term, Interval> first, Map<Term, Interval> second) {
    return map(
        first,
        (slot, i) ->
            new Interval(
                Math.min(i.low, of(second, slot).low), Math.max(i.high, of(second, slot).high)));
  }

  @Override
  public Map<Term, Interval> widen(
      Map<Term, Interval> older, Map<Term, Interval> newer, List<Rational> thresholds) {
    return map(
        newer,
        (slot, i) ->
            new Interval(
                i.low < of(older, slot).low ? -NONE : i.low,
                i.high > of(older, slot).high ? NONE : i.high));
  }

  /** Two boxes make one if one holds the other, or if they touch and differ in one slot only. */
  @Override
  public Optional<Map<Term, Interval>> merge(
      Map<Term, Interval> first, Map<Term, Interval> second) {
    List<Term> differing =
        Stream.concat(first.keySet().stream(), second.keySet().stream())
            .distinct()
            .filter(slot -> !of(first, slot).equals(of(second, slot)))
            .toList();
    boolean exact = entails(first, second) || entails(second, first);
    if (differing.size() == 1) {
      Interval common = of(first, differing.get(0)).meet(of(second, differing.get(0)));
      exact = common.low <= common.high + 1;
    }
    return exact ? Optional.of(join(first, second)) : Optional.empty();
  }

  @Override
  public List<Map<Term, Interval>> complement(Map<Term, Interval> box) {
    List<Map<Term, Interval>> pieces = new ArrayList<>();
    Map<Term, Interval> before = Map.of();
    for (Struct bound : print(box)) {
      Struct opposite = Relation.of(bound).negation().between(bound.arg(0), bound.arg(1));
      pieces.add(conjoin(before, read(opposite)));
      before = conjoin(before, read(bound));
    }
    return pieces;
  }

  private static Interval of(Map<Term, Interval> box, Term slot) {
    return box.getOrDefault(slot, ALL);
  }

  private static Map<Term, Interval> map(
      Map<Term, Interval> box, BiFunction<Term, Interval, Interval> change) {
    Map<Term, Interval> result = new HashMap<>(box);
    result.replaceAll(change);
    return result;
  }
}

package org.tclp.explain.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Stop;
import org.tclp.engine.event.Table;

/**
 * A sequence of calls or answers that shows no sign of ending. Being long is not enough: one of its
 * arguments must have a {@link Trend}.
 *
 * @param table the generator of the answers, or the first of the calls
 */
public record Growth(Table table, Kind kind, int length, IntFunction<Literal> member) {
  private static final int SHORTEST = 8;
  private static final int TABLES_TRIED = 8;

  /** An aggregate that ends may replace a value a few times, too. */
  private static final int REPLACEMENTS = 8;

  /** What grows. */
  public enum Kind {
    TERMS,
    NUMBERS,
    AGGREGATE
  }

  /** The longest growing sequence among the calls of the running generators, if there is one. */
  public static @Nullable Growth ofCalls(Stop stop) {
    Map<Indicator, List<Table>> byPredicate = new LinkedHashMap<>();
    for (Table table : stop.running()) {
      byPredicate.computeIfAbsent(table.predicate(), unused -> new ArrayList<>()).add(table);
    }
    return longest(byPredicate.values(), List::size, tables -> ofCalls(tables, stop));
  }

  /** The longest growing sequence among the answers of a running generator, if there is one. */
  public static @Nullable Growth ofAnswers(Stop stop) {
    return longest(stop.running(), Table::answersSaved, table -> ofAnswers(table, stop));
  }

  private static <T> @Nullable Growth longest(
      Collection<T> sequences, ToIntFunction<T> length, Function<T, Optional<Growth>> growth) {
    return sequences.stream()
        .filter(sequence -> length.applyAsInt(sequence) >= SHORTEST)
        .sorted(Comparator.comparingInt(length).reversed())
        .limit(TABLES_TRIED)
        .flatMap(sequence -> growth.apply(sequence).stream())
        .findFirst()
        .orElse(null);
  }

  /** Calls that count an argument down are on their way to a base case. */
  private static Optional<Growth> ofCalls(List<Table> tables, Stop stop) {
    IntFunction<Literal> call = i -> tables.get(i).call();
    List<Trend> trends = Trend.ofEachPart(tables.size(), call);
    if (trends.stream().anyMatch(Trend::countsDown)) {
      return Optional.empty();
    }
    return kindOf(trends, true, Trend.limit(call.apply(0), stop.largestNumber()))
        .map(kind -> new Growth(tables.get(0), kind, tables.size(), call));
  }

  private static Optional<Growth> ofAnswers(Table table, Stop stop) {
    Stop.Outlook outlook = stop.outlook(table);
    Rational limit = Trend.limit(table.call(), stop.largestNumber());
    List<Trend> keys = Trend.ofEachPart(table.answersSaved(), table::answer);
    List<Trend> values = outlook.aggregated().stream().map(keys::get).toList();
    keys.removeAll(values);
    return kindOf(keys, outlook.mayBeEndless(), limit)
        .or(
            () ->
                kindOf(values, outlook.mayBeEndless(), limit)
                    .filter(kind -> isMostlyReplaced(table))
                    .map(kind -> Kind.AGGREGATE))
        .map(kind -> new Growth(table, kind, table.answersSaved(), table::answer));
  }

  private static Optional<Kind> kindOf(List<Trend> trends, boolean mayBeEndless, Rational limit) {
    if (trends.stream().anyMatch(trend -> trend.termsGrow(mayBeEndless))) {
      return Optional.of(Kind.TERMS);
    }
    boolean climbs = mayBeEndless && trends.stream().anyMatch(trend -> trend.climbsPast(limit));
    return climbs ? Optional.of(Kind.NUMBERS) : Optional.empty();
  }

  private static boolean isMostlyReplaced(Table table) {
    long held = IntStream.range(0, table.answersSaved()).filter(i -> !table.isRemoved(i)).count();
    return table.answersSaved() >= REPLACEMENTS * held;
  }

  /** Its first members as text. */
  public List<String> examples(int count) {
    return IntStream.range(0, count).mapToObj(i -> Wording.brief(member.apply(i))).toList();
  }
}

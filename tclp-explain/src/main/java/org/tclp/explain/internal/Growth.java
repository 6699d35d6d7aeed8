package org.tclp.explain.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Stop;
import org.tclp.engine.event.Table;

/**
 * A sequence of calls or answers that shows no sign of ending. Being long is not enough: its terms
 * must get larger, or it must have numbers that were computed. Else it only combines the program's
 * own constants, and will end.
 */
public record Growth(Indicator predicate, int length, IntFunction<Literal> member) {
  private static final int SHORTEST = 5;
  private static final int WINDOW = 8;
  private static final int TABLES_TRIED = 8;

  /** The longest growing sequence among the calls of the running generators, if there is one. */
  public static @Nullable Growth ofCalls(Stop stop) {
    Map<Indicator, List<Table>> byPredicate = new LinkedHashMap<>();
    for (Table table : stop.running()) {
      byPredicate.computeIfAbsent(table.predicate(), unused -> new ArrayList<>()).add(table);
    }
    return longest(
        byPredicate.values().stream()
            .map(
                tables ->
                    new Growth(
                        tables.get(0).predicate(), tables.size(), i -> tables.get(i).call())),
        stop);
  }

  /** The longest growing sequence among the answers of a running generator, if there is one. */
  public static @Nullable Growth ofAnswers(Stop stop) {
    return longest(
        stop.running().stream()
            .map(table -> new Growth(table.predicate(), table.answersSaved(), table::answer)),
        stop);
  }

  private static @Nullable Growth longest(Stream<Growth> sequences, Stop stop) {
    return sequences
        .filter(sequence -> sequence.length >= SHORTEST)
        .sorted(Comparator.comparingInt(Growth::length).reversed())
        .limit(TABLES_TRIED)
        .filter(sequence -> sequence.grows(stop))
        .findFirst()
        .orElse(null);
  }

  /** Its first members as text. */
  public List<String> examples(int count) {
    return IntStream.range(0, count).mapToObj(i -> Wording.brief(member.apply(i))).toList();
  }

  private boolean grows(Stop stop) {
    int window = Math.min(WINDOW, length / 2);
    int firstSize = 0;
    int lastSize = 0;
    boolean computes = false;
    for (int i = 0; i < window; i++) {
      Literal late = member.apply(length - 1 - i);
      firstSize = Math.max(firstSize, size(member.apply(i).term()));
      lastSize = Math.max(lastSize, size(late.term()));
      computes = computes || hasNewNumber(late, stop);
    }
    return lastSize > firstSize
        || (lastSize == firstSize && (computes || lastSize == Short.MAX_VALUE));
  }

  private static int size(Term term) {
    return term instanceof Struct struct ? struct.size() : 0;
  }

  private static boolean hasNewNumber(Literal literal, Stop stop) {
    Deque<Term> pending = new ArrayDeque<>(literal.constraints());
    pending.push(literal.term());
    for (int budget = Short.MAX_VALUE; budget > 0 && !pending.isEmpty(); budget--) {
      Term term = pending.pop();
      if (term instanceof Struct struct) {
        Collections.addAll(pending, struct.args());
      } else if (term instanceof Num number && !stop.isInProgram(number)) {
        return true;
      }
    }
    return false;
  }
}

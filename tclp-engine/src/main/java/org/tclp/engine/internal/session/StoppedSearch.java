package org.tclp.engine.internal.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.domain.Ability;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.event.Stop;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.forest.Strategy;
import org.tclp.engine.internal.machine.Backtrace;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Mode;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.PurityAnalysis;

/** The state of a search when it was stopped. It is copied at once, and worked out on demand. */
public final class StoppedSearch implements Stop {
  private static final int FROM_EACH_END = 256;
  private static final Comparator<Place> IN_TEXT =
      Comparator.comparingInt(Place::line).thenComparingInt(Place::column);

  private final Session session;
  private final Place query;
  private final int runningCount;
  private final List<Table> running = new ArrayList<>();
  private final List<Backtrace.Entry> backtrace;
  private final boolean mayAnswerAsFound;
  private @Nullable Mentions mentions;

  private record Rule(Predicate predicate, Clause clause) {}

  /** Call it before the search is closed. */
  public StoppedSearch(Session session, Place query) {
    this.session = session;
    this.query = query;
    Machine machine = session.machine();
    List<? extends Table> all = session.parts().completion().running();
    runningCount = all.size();
    int oldest = Math.min(runningCount, FROM_EACH_END);
    running.addAll(all.subList(0, oldest));
    running.addAll(all.subList(Math.max(oldest, runningCount - FROM_EACH_END), runningCount));
    mayAnswerAsFound = session.parts().completion().mayAnswerAsFound();
    backtrace = Backtrace.of(machine);
  }

  @Override
  public int runningCount() {
    return runningCount;
  }

  @Override
  public List<Table> running() {
    return Collections.unmodifiableList(running);
  }

  @Override
  public List<Recursion> recursions() {
    Map<String, NavigableMap<Place, Rule>> bySource = clausesByPlace();
    Map<Predicate, List<Term>> calls = new LinkedHashMap<>();
    Map<Predicate, List<Place>> places = new HashMap<>();
    for (Backtrace.Entry entry : backtrace) {
      NavigableMap<Place, Rule> rules = bySource.get(entry.place().source());
      Map.Entry<Place, Rule> found = rules == null ? null : rules.floorEntry(entry.place());
      if (found != null && !isInQuery(entry.place(), found.getKey())) {
        Predicate predicate = found.getValue().predicate;
        Clause clause = found.getValue().clause;
        places.computeIfAbsent(predicate, unused -> new ArrayList<>()).add(clause.place());
        List<Term> examples = calls.computeIfAbsent(predicate, unused -> new ArrayList<>());
        if (entry.isUntried() && entry.terms().length == clause.head().length) {
          examples.add(predicate.indicator().apply(entry.terms()));
        } else if (entry.terms().length == clause.slots()) {
          examples.add(Terms.substitute(predicate.indicator().apply(clause.head()), entry.terms()));
        }
      }
    }
    List<Recursion> recursions = new ArrayList<>();
    calls.forEach(
        (predicate, examples) -> {
          List<Place> open = Objects.requireNonNull(places.get(predicate));
          if (callsItself(predicate, false)) {
            recursions.add(
                new Recursion(
                    predicate.indicator(),
                    open.get(0),
                    open.size(),
                    examples,
                    predicate.tabling() != null));
          }
        });
    return recursions;
  }

  /** Whether the query begins between a goal and the nearest clause before it. */
  private boolean isInQuery(Place goal, Place clause) {
    return query.source().equals(goal.source())
        && IN_TEXT.compare(clause, query) < 0
        && IN_TEXT.compare(query, goal) <= 0;
  }

  /** The clauses of the predicates that have rules. */
  private Map<String, NavigableMap<Place, Rule>> clausesByPlace() {
    Map<String, NavigableMap<Place, Rule>> bySource = new HashMap<>();
    for (Predicate predicate : session.database().userPredicates()) {
      for (Clause clause : predicate.rules().isEmpty() ? List.<Clause>of() : predicate.clauses()) {
        bySource
            .computeIfAbsent(clause.place().source(), unused -> new TreeMap<>(IN_TEXT))
            .put(clause.place(), new Rule(predicate, clause));
      }
    }
    return bySource;
  }

  private boolean callsItself(Predicate start, boolean throughTables) {
    Map<Indicator, Predicate> unseen = new HashMap<>();
    for (Predicate predicate : session.database().userPredicates()) {
      if (throughTables || !session.isTabled(predicate)) {
        unseen.put(predicate.indicator(), predicate);
      }
    }
    Deque<Term> goals = new ArrayDeque<>();
    start.rules().forEach(clause -> goals.push(clause.body()));
    while (!goals.isEmpty()) {
      Term goal = goals.pop();
      if (goal instanceof Struct || goal instanceof Atom) {
        Predicate callee = unseen.remove(Indicator.of(goal));
        if (callee == start) {
          return true;
        }
        if (callee != null) {
          callee.rules().forEach(clause -> goals.push(clause.body()));
        } else if (goal instanceof Struct control && Construct.of(goal) != null) {
          Collections.addAll(goals, control.args());
        }
      }
    }
    return false;
  }

  @Override
  public boolean isInProgram(Num number) {
    return mentions().has(number);
  }

  @Override
  public Num largestNumber() {
    return mentions().largest();
  }

  @Override
  public Outlook outlook(Table table) {
    Predicate predicate = session.database().predicate(table.predicate(), false);
    List<Mode> modes = Objects.requireNonNull(predicate.tabling()).modes();
    return new Outlook(
        callsItself(predicate, true) || mentions().hasEndlessGoal() || !recursions().isEmpty(),
        IntStream.range(0, modes.size())
            .filter(i -> modes.get(i).kind() != Mode.Kind.KEY)
            .boxed()
            .collect(Collectors.toSet()),
        mayAnswerAsFound,
        mayWidenCalls(predicate, table));
  }

  /** Impure code may need its arguments bound, so only its constraints can be loosened. */
  private boolean mayWidenCalls(Predicate predicate, Table table) {
    return session.configuration().strategy().callProjection() != Strategy.CallProjection.WIDEN
        && session.domains().stream()
            .skip(1)
            .allMatch(domain -> domain.abilities().contains(Ability.WIDENING))
        && (!table.call().constraints().isEmpty()
            || PurityAnalysis.of(predicate, session.database()).purity() == Purity.PURE);
  }

  private Mentions mentions() {
    if (mentions == null) {
      mentions = new Mentions(session.database());
    }
    return mentions;
  }
}

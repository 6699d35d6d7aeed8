package org.tclp.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.event.Stop;
import org.tclp.engine.internal.builtin.Halt;
import org.tclp.engine.internal.machine.Compiler;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.session.Alarm;
import org.tclp.engine.internal.session.Session;
import org.tclp.engine.internal.session.StoppedSearch;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Solutions;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.syntax.TermWriter;
import org.tclp.engine.internal.trace.Tracer;

/**
 * The answers to a goal, found as they are asked for. An engine runs one query at a time: asking
 * another for an answer, or changing the program, closes the one that is running.
 *
 * <p>Asking for an answer may throw a {@link ProgramException} or a {@link StoppedException}, which
 * closes the query.
 */
public final class Query implements Iterable<Answer>, AutoCloseable {
  private static final Duration SALVAGE_TIME = Duration.ofSeconds(1);

  private final Engine engine;
  private final Session session;
  private final List<String> names;
  private final Clause clause;
  private final Term goal;
  private final Map<Term, String> nameOf = new HashMap<>();
  private boolean asFound;
  private boolean salvages;
  private @Nullable Duration timeLimit;
  private @Nullable Solutions solutions;
  private @Nullable Domains domains;
  private @Nullable Alarm alarm;
  private @Nullable StoppedException stop;
  private @Nullable Stop stoppedAt;
  private long undefined;
  private boolean exhausted;
  private boolean closed;

  Query(
      Engine engine,
      Session session,
      Term goal,
      Map<String, Var> variables,
      Function<Term, Place> places) {
    this.engine = engine;
    this.session = session;
    variables.forEach((name, variable) -> nameOf.put(variable, name));
    Map<String, Var> shown = shown(goal, variables);
    names = List.copyOf(shown.keySet());
    Clause plain =
        Compiler.compile(
            shown.values().toArray(new Term[0]),
            goal,
            session.database(),
            false,
            places.apply(goal),
            places);
    Tracer tracer = session.tracer();
    clause = tracer == null ? plain : tracer.query(plain, goal, shown, places);
    this.goal = goal;
  }

  /** In the order of the text, except that a bound set before a call does not count. */
  private Map<String, Var> shown(Term goal, Map<String, Var> variables) {
    Set<String> order = new LinkedHashSet<>();
    for (Term part : Terms.conjuncts(goal)) {
      if (part instanceof Struct call && Relation.of(call) == null) {
        if (session.database().predicate(Indicator.of(call), false).isDefined()) {
          Terms.variables(call).forEach(variable -> order.add(nameOf.getOrDefault(variable, "_")));
        }
        break;
      }
    }
    order.addAll(variables.keySet());
    Map<String, Var> shown = new LinkedHashMap<>();
    for (String name : order) {
      if (!name.startsWith("_")) {
        shown.put(name, variables.get(name));
      }
    }
    return shown;
  }

  /** The names of the variables that each answer is about. */
  public List<String> variables() {
    return names;
  }

  /** Where the goal was read, or {@link Place#UNKNOWN}. */
  public Place place() {
    return clause.place();
  }

  /**
   * Asks for each answer as soon as it is found, even from a table that never completes. Such an
   * answer may be covered by a later one. Call it before the first answer.
   */
  public Query asFound() {
    asFound = true;
    return this;
  }

  /**
   * Lets a query that is stopped take up to a second more, to give the answers that its unfinished
   * table has so far. The {@link StoppedException} comes after them.
   */
  public Query partialAnswersOnStop() {
    salvages = true;
    return this;
  }

  /** Stops the query that long after its first answer is asked for. Call it before that. */
  public Query timeLimit(Duration limit) {
    timeLimit = limit;
    return this;
  }

  /** The next answer, or none at the end. */
  public Optional<Answer> next() {
    Tuple tuple = advance();
    return tuple == null
        ? Optional.empty()
        : Optional.of(new Answer(names, tuple, truth(), Objects.requireNonNull(domains), session));
  }

  private Answer.Truth truth() {
    return Objects.requireNonNull(solutions).isUndefined()
        ? Answer.Truth.UNDEFINED
        : Answer.Truth.TRUE;
  }

  /** False if it is known, without a search, that the answer just given was the last. */
  public boolean mayHaveMore() {
    return !closed && (solutions == null || !solutions.isSpent());
  }

  /** What the query was doing when it was stopped, if it was stopped and memory allowed a look. */
  public Optional<Stop> stoppedAt() {
    return Optional.ofNullable(stoppedAt);
  }

  /** All the remaining answers. */
  public List<Answer> toList() {
    List<Answer> answers = new ArrayList<>();
    forEach(answers::add);
    return answers;
  }

  /** Counts the remaining answers, {@linkplain #undefinedCount() undefined ones} too. */
  public long count() {
    long count = 0;
    for (long skipped = skip(); skipped > 0; skipped = skip()) {
      count += skipped;
    }
    return count;
  }

  /**
   * Passes over the next answer, and over any after it that are known without a search, such as the
   * rest of a complete table. Unlike {@link #count()}, a loop over it has a count even if the query
   * is stopped.
   *
   * @return how many answers were passed over, which is 0 only at the end
   */
  public long skip() {
    if (advance() == null) {
      return 0;
    }
    boolean isTrue = truth() == Answer.Truth.TRUE;
    long known = Objects.requireNonNull(solutions).skipKnown();
    undefined += isTrue ? 0 : known;
    return 1 + known;
  }

  /** How many of the answers that were given, counted or passed over so far are undefined. */
  public long undefinedCount() {
    return undefined;
  }

  /** The remaining answers, lazily. Closing the stream closes the query. */
  public Stream<Answer> stream() {
    return StreamSupport.stream(spliterator(), false).onClose(this::close);
  }

  @Override
  public Iterator<Answer> iterator() {
    return new Iterator<>() {
      private @Nullable Answer ahead;

      @Override
      public boolean hasNext() {
        ahead = ahead != null ? ahead : Query.this.next().orElse(null);
        return ahead != null;
      }

      @Override
      public Answer next() {
        Answer answer = hasNext() ? ahead : null;
        if (answer == null) {
          throw new NoSuchElementException();
        }
        ahead = null;
        return answer;
      }
    };
  }

  private @Nullable Tuple advance() {
    if (exhausted) {
      return null;
    }
    if (closed) {
      throw new IllegalStateException("the query is closed");
    }
    engine.beginStep(this);
    Tuple tuple = null;
    try {
      tuple = search();
    } finally {
      engine.endStep();
      if (tuple == null) {
        close();
      }
    }
    if (tuple == null && stop != null) {
      throw stop;
    }
    exhausted = tuple == null;
    undefined += exhausted || truth() == Answer.Truth.TRUE ? 0 : 1;
    return tuple;
  }

  private @Nullable Tuple search() {
    try {
      return started().next();
    } catch (Halt e) {
      session
          .host()
          .warnings()
          .warn(place(), "halt/0 ended the query before it could give an answer here");
      return null;
    } catch (StoppedException e) {
      return salvage(e.reason());
    } catch (OutOfMemoryError e) {
      return salvage(StoppedException.Reason.MEMORY);
    } catch (StackOverflowError e) {
      throw ProgramException.limit(
              Struct.of("resource_error", Atom.of("nesting")), "goals are nested too deeply")
          .at(place());
    } catch (ProgramException e) {
      throw e.at(place());
    }
  }

  private @Nullable Tuple salvage(StoppedException.Reason reason) {
    session.releaseReserve();
    session.cancellation().reset();
    if (stop != null) {
      return null;
    }
    stop = new StoppedException(reason);
    lookAround();
    if (!salvages || solutions == null || !solutions.salvage()) {
      return null;
    }
    setAlarm(SALVAGE_TIME);
    return search();
  }

  private void lookAround() {
    try {
      stoppedAt = solutions == null ? null : new StoppedSearch(session, place());
    } catch (OutOfMemoryError e) {
      stoppedAt = null;
    }
  }

  private Solutions started() {
    if (solutions == null) {
      setAlarm(timeLimit);
      domains = session.machine().domains();
      solutions = session.solve(clause, asFound);
    }
    return solutions;
  }

  private void setAlarm(@Nullable Duration delay) {
    if (alarm != null) {
      alarm.close();
    }
    alarm = delay == null ? null : new Alarm(session.cancellation(), delay);
  }

  /** Ends the query. Tables that it left incomplete are dropped. */
  @Override
  public void close() {
    closed = true;
    setAlarm(null);
    if (solutions != null) {
      solutions.close();
      solutions = null;
    }
  }

  /** The goal as text, without a full stop. */
  @Override
  public String toString() {
    return new TermWriter(session.operators())
        .quoted(goal, 1200, variable -> nameOf.getOrDefault(variable, "_"));
  }

  /**
   * Whether the answers so far, or those of a table, rest on a store that may have no solution: a
   * domain's search gave up, or two domains constrain one variable. Ask before the next query
   * starts.
   */
  public boolean mayBeUnsound() {
    return session.doubts().areRaised();
  }

  /**
   * Whether the answers so far, or those of a table, rest on a negation that may have left out
   * solutions, such as that of an approximate table. Ask before the next query starts.
   */
  public boolean mayBeIncomplete() {
    return session.doubts().mayMiss();
  }
}

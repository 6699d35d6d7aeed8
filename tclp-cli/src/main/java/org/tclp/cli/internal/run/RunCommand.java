package org.tclp.cli.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.Progress;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Statistics;

/** Loads programs, and prints the answers to queries. */
public final class RunCommand implements Command {
  private static final Option COUNT = Option.flag("count", "Print only the number of answers.");
  private static final Option FORMAT =
      Option.value("format", "text|json|csv", "How answers are written.");
  private static final int MOST_DECIMALS = 1000;
  private static final Option DECIMALS =
      Option.value(
          "decimals", "N", "Round numbers to N decimals, and mark the answers that change.");
  public static final Option MAX_ANSWERS =
      Option.value("max-answers", "N", "Print answers as they are found, and end after N.");
  private static final Option STATS = Option.flag("stats", "Print counts on standard error.");
  private static final Option WRITE_TO =
      Option.value("write-to", "stderr|stdout", "Where write/1 and its kin write.");

  public static final List<Option> OPTIONS =
      Option.join(
          List.of(
              EngineSetup.QUERY,
              COUNT,
              FORMAT,
              DECIMALS,
              MAX_ANSWERS,
              Watch.TIMEOUT,
              STATS,
              WRITE_TO),
          EngineSetup.OPTIONS);

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public int run(Invocation invocation) {
    return run(invocation, Observer.NONE);
  }

  /** Runs with what another command adds. */
  public static int run(Invocation invocation, Observer observer) {
    Arguments arguments = invocation.arguments();
    Console console = invocation.console();
    long maxAnswers = arguments.positive(MAX_ANSWERS, Long.MAX_VALUE);
    EngineSetup setup = new EngineSetup(invocation);
    ProgramOutput written = new ProgramOutput(programOutput(arguments, console));
    Engine.Builder builder = setup.builder().output(written);
    Measurements statistics = arguments.has(STATS) ? new Measurements(invocation) : null;
    if (Progress.isVisible(console)) {
      Statistics counts = statistics == null ? new Statistics() : statistics.listener();
      builder.listener(counts);
      invocation.watch().showProgress(counts);
    } else if (statistics != null) {
      builder.listener(statistics.listener());
    }
    observer.prepare(builder);
    Results results =
        new Results(
            format(arguments, console, statistics), arguments.has(COUNT), decimals(arguments));
    try (Engine engine = builder.build()) {
      invocation.watch().onGivingUp(reason -> results.close(new StoppedException(reason)));
      List<Query> begun = new ArrayList<>();
      try {
        setup.load(engine);
        // A script does its work in directives, and needs no query.
        boolean isScript = written.isUsed() && !arguments.has(EngineSetup.QUERY);
        List<Query> queries = isScript ? engine.queries() : setup.queries(engine);
        List<String> caveats = EngineSetup.warnOfCaveats(engine, console);
        if (statistics != null) {
          statistics.loaded(engine);
        }
        for (Query query : queries) {
          if (queries.size() > 1) {
            console.note("?- " + query + ".");
          }
          begun.add(query);
          answer(query, maxAnswers, results, caveats, observer);
        }
        results.close(null);
      } catch (RuntimeException | Error failure) {
        results.close(failure);
        if (statistics != null && failure instanceof StoppedException) {
          statistics.print(engine);
        }
        if (!begun.isEmpty()) {
          Progress.causeOfStop(begun.get(begun.size() - 1), engine)
              .ifPresent(invocation.watch()::explainStop);
          observer.ended(engine, begun, failure);
        }
        throw failure;
      }
      observer.ended(engine, begun, null);
      if (statistics != null) {
        statistics.print(engine);
      }
    }
    return Exit.OK;
  }

  private static void answer(
      Query query, long maxAnswers, Results results, List<String> caveats, Observer observer) {
    query.partialAnswersOnStop();
    if (maxAnswers < Long.MAX_VALUE) {
      query.asFound();
    }
    results.begin(query, caveats);
    if (results.countsOnly() && maxAnswers == Long.MAX_VALUE && observer == Observer.NONE) {
      for (long skipped = query.skip(); skipped > 0; skipped = query.skip()) {
        results.count(skipped);
      }
      results.end(Status.COMPLETE, null);
      return;
    }
    for (long found = 0; found < maxAnswers; found++) {
      Answer answer = query.next().orElse(null);
      if (answer == null) {
        results.end(Status.COMPLETE, null);
        return;
      }
      results.add(answer);
      observer.answered(answer);
    }
    observer.reachedLimit();
    results.end(Status.LIMIT, null);
  }

  private static OptionalInt decimals(Arguments arguments) {
    long count = arguments.natural(DECIMALS, -1);
    if (count > MOST_DECIMALS) {
      throw new ConfigurationException("--decimals takes at most " + MOST_DECIMALS);
    }
    return count < 0 ? OptionalInt.empty() : OptionalInt.of((int) count);
  }

  private static Output programOutput(Arguments arguments, Console console) {
    if (arguments.choice(WRITE_TO).equals("stderr")) {
      return console.err();
    }
    if (arguments.has(COUNT) || !arguments.choice(FORMAT).equals("text")) {
      throw new ConfigurationException(
          "--write-to stdout would mix the program's output into the count, JSON or CSV");
    }
    return console.out();
  }

  private static Format format(
      Arguments arguments, Console console, @Nullable Measurements statistics) {
    String name = arguments.choice(FORMAT);
    boolean counts = arguments.has(COUNT);
    if (name.equals("json")) {
      return new JsonFormat(
          console.out(), arguments.all(EngineSetup.QUERY).size() != 1, counts, statistics);
    }
    return name.equals("csv") && !counts
        ? new CsvFormat(console.out(), arguments.has(DECIMALS))
        : new TextFormat(console, counts);
  }
}

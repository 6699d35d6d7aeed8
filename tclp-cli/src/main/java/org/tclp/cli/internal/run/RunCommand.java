package org.tclp.cli.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Indicator;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.EngineSetup;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.Watch;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Statistics;

/** Loads programs, and prints the answers to queries. */
public final class RunCommand implements Command {
  private static final Option COUNT = Option.flag("count", "Print only the number of answers.");
  private static final Option FORMAT =
      Option.value("format", "text|json|csv", "How answers are written.");
  private static final Option MAX_ANSWERS =
      Option.value("max-answers", "N", "Print answers as they are found, and end after N.");
  private static final Option STATS = Option.flag("stats", "Print counts on standard error.");
  private static final Option WRITE_TO =
      Option.value("write-to", "stderr|stdout", "Where write/1 and its kin write.");

  public static final List<Option> OPTIONS =
      Option.join(
          List.of(EngineSetup.QUERY, COUNT, FORMAT, MAX_ANSWERS, Watch.TIMEOUT, STATS, WRITE_TO),
          EngineSetup.OPTIONS);

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Console console = invocation.console();
    long maxAnswers = arguments.positive(MAX_ANSWERS, Long.MAX_VALUE);
    EngineSetup setup = new EngineSetup(invocation);
    Engine.Builder builder = setup.builder().output(programOutput(arguments, console));
    Statistics statistics = arguments.has(STATS) ? new Statistics() : null;
    if (statistics != null) {
      builder.listener(statistics);
    }
    Results results = new Results(format(arguments, console), arguments.has(COUNT));
    try (Engine engine = builder.build()) {
      invocation.watch().onGivingUp(reason -> results.close(new StoppedException(reason)));
      try {
        setup.load(engine);
        List<Query> queries = setup.queries(engine);
        List<String> caveats = EngineSetup.caveats(engine);
        for (String caveat : caveats) {
          console.note("tclp: warning: with these projections the result " + caveat);
        }
        for (Query query : queries) {
          if (queries.size() > 1) {
            console.note("?- " + query + ".");
          }
          answer(query, maxAnswers, results, caveats);
        }
        results.close(null);
      } catch (RuntimeException | Error failure) {
        results.close(failure);
        if (statistics != null && failure instanceof StoppedException) {
          print(statistics, engine, invocation);
        }
        throw failure;
      }
      if (statistics != null) {
        print(statistics, engine, invocation);
      }
    }
    return Exit.OK;
  }

  private static void answer(Query query, long maxAnswers, Results results, List<String> caveats) {
    query.partialAnswersOnStop();
    if (maxAnswers < Long.MAX_VALUE) {
      query.asFound();
    }
    results.begin(query, caveats);
    for (long found = 0; found < maxAnswers; found++) {
      Answer answer = query.next().orElse(null);
      if (answer == null) {
        results.end(Status.COMPLETE, null);
        return;
      }
      results.add(answer);
    }
    results.end(Status.LIMIT, null);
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

  private static Format format(Arguments arguments, Console console) {
    String name = arguments.choice(FORMAT);
    boolean counts = arguments.has(COUNT);
    if (name.equals("json")) {
      return new JsonFormat(console.out(), !arguments.has(EngineSetup.QUERY), counts);
    }
    return name.equals("csv") && !counts
        ? new CsvFormat(console.out())
        : new TextFormat(console, counts);
  }

  private static void print(Statistics statistics, Engine engine, Invocation invocation) {
    Console console = invocation.console();
    Map<String, Long> counts = new LinkedHashMap<>(statistics.counts());
    counts.putAll(engine.domainStatistics());
    counts.put("milliseconds", invocation.watch().elapsed().toMillis());
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      console.note(count.getKey() + ": " + count.getValue());
    }
    for (Map.Entry<Indicator, Indicator> cause : statistics.restrictedPredicates().entrySet()) {
      console.note(
          "shared between equivalent calls only: "
              + cause.getKey()
              + ", which can reach "
              + cause.getValue());
    }
  }
}

package org.tclp.cli.internal.explain;

import java.util.List;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Progress;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.explain.Prover;

/** Prints a proof of each answer. */
public final class WhyCommand implements Command {
  private static final Option FORMAT =
      Option.value("format", "text|json", "How proofs are written.");

  @Override
  public List<Option> options() {
    return Option.join(
        List.of(EngineSetup.QUERY, FORMAT, RunCommand.MAX_ANSWERS, Watch.TIMEOUT),
        EngineSetup.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    Console console = invocation.console();
    long maxAnswers = invocation.arguments().positive(RunCommand.MAX_ANSWERS, Long.MAX_VALUE);
    ProofFormat format =
        invocation.arguments().choice(FORMAT).equals("json")
            ? new ProofJson(console.out())
            : new ProofText(console.out());
    EngineSetup setup = new EngineSetup(invocation);
    Prover prover = new Prover();
    try (Engine engine = setup.builder().listener(prover).build()) {
      setup.load(engine);
      List<Query> queries = setup.queries(engine);
      EngineSetup.warnOfCaveats(engine, console);
      Lemmas lemmas = new Lemmas(prover, engine, invocation.watch());
      for (Query query : queries) {
        if (queries.size() > 1) {
          console.note("?- " + query + ".");
        }
        String status = "error";
        try {
          status = prove(query, maxAnswers, lemmas, format);
        } catch (StoppedException stop) {
          status = "partial";
          Progress.causeOfStop(query, engine).ifPresent(invocation.watch()::explainStop);
          throw stop;
        } finally {
          format.end(query.toString(), status);
        }
      }
    }
    return Exit.OK;
  }

  /** Prints the proofs of one query as text. The prover must be listening to the engine. */
  public static void print(Query query, Prover prover, Engine engine, Invocation invocation) {
    ProofFormat format = new ProofText(invocation.console().out());
    Lemmas lemmas = new Lemmas(prover, engine, invocation.watch());
    format.end(query.toString(), prove(query, Long.MAX_VALUE, lemmas, format));
  }

  private static String prove(Query query, long maxAnswers, Lemmas lemmas, ProofFormat format) {
    if (maxAnswers < Long.MAX_VALUE) {
      query.asFound();
    }
    for (long found = 0; found < maxAnswers; found++) {
      Answer answer = query.next().orElse(null);
      if (answer == null) {
        return "complete";
      }
      List<Argument> arguments = lemmas.argue(answer);
      format.add(arguments.get(0), arguments.subList(1, arguments.size()));
    }
    return "limit";
  }
}

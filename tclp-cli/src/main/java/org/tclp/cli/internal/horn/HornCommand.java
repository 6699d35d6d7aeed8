package org.tclp.cli.internal.horn;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Watch;
import org.tclp.horn.HornProblem;
import org.tclp.horn.Verdict;

/** Solves a file of SMT-LIB Horn clauses. */
public final class HornCommand implements Command {
  private static final Option MODEL =
      Option.flag("model", "After sat, print the invariants as SMT-LIB definitions.");
  private static final Option TRACE = Option.flag("trace", "After unsat, print the derivation.");
  private static final Option PRINT_PROGRAM =
      Option.flag("print-program", "Print the clauses as a tclp program, and solve nothing.");

  @Override
  public List<Option> options() {
    return List.of(Watch.TIMEOUT, MODEL, TRACE, PRINT_PROGRAM);
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Console console = invocation.console();
    if (arguments.operands().size() != 1) {
      throw new ConfigurationException("horn takes one file of SMT-LIB clauses");
    }
    Watch watch = invocation.watch();
    watch.hookInterrupt();
    Path file = arguments.files().get(0);
    HornProblem problem = HornProblem.of(file.toString(), ProblemFiles.read(file));
    Thread solver = Thread.currentThread();
    watch.onStop(reason -> solver.interrupt());
    if (arguments.has(PRINT_PROGRAM)) {
      console.out().print(problem.toProgram());
      return Exit.OK;
    }
    AtomicBoolean answered = new AtomicBoolean();
    Consumer<String> answer =
        word -> {
          if (!answered.getAndSet(true)) {
            console.out().println(word);
          }
        };
    watch.onGivingUp(reason -> answer.accept("unknown"));
    Verdict verdict = problem.solve(ChronoUnit.FOREVER.getDuration());
    answer.accept(verdict.word());
    if (verdict instanceof Verdict.Safe safe && arguments.has(MODEL)) {
      console.out().print(safe.model());
    } else if (verdict instanceof Verdict.Unsafe unsafe && arguments.has(TRACE)) {
      console.out().print(unsafe.trace());
    } else if (verdict instanceof Verdict.Unknown unknown) {
      watch.check();
      if (unknown.reason().equals("out of memory")) {
        throw new StoppedException(StoppedException.Reason.MEMORY);
      }
      console.note(unknown.reason());
    }
    return Exit.OK;
  }
}

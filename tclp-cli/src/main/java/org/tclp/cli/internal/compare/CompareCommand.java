package org.tclp.cli.internal.compare;

import com.google.gson.GsonBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.setup.Input;

/** Runs a query under each combination of settings, and prints a table. */
public final class CompareCommand implements Command {

  private static final Option TIMEOUT =
      Option.value("timeout", "SECONDS", "The limit for each run; 10 by default.");
  private static final Option FORMAT =
      Option.value("format", "text|markdown|csv|json|latex", "How the table is written.");
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

  private final Class<?> main;

  /** Each trial is a process that starts from {@code main}. */
  public CompareCommand(Class<?> main) {
    this.main = main;
  }

  @Override
  public List<Option> options() {
    return Option.join(List.of(TIMEOUT, FORMAT), Plan.OPTIONS);
  }

  @Override
  public boolean takesLists() {
    return true;
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();

    String format = arguments.choice(FORMAT);
    Duration limit = Objects.requireNonNullElse(arguments.seconds(TIMEOUT), DEFAULT_LIMIT);
    Plan plan = new Plan(invocation, Input.all(arguments));
    Comparison comparison = new Comparison(plan, invocation);
    try {
      int exit = comparison.conduct(main, limit);
      if (exit == Exit.OK) {
        print(plan, comparison, format, invocation.console().out());
      }
      return exit;
    } catch (StoppedException stop) {
      print(plan, comparison, format, invocation.console().out());
      throw stop;
    }
  }

  private static void print(Plan plan, Comparison comparison, String format, Output out) {
    Map<String, String> about = plan.common();
    about.putAll(Provenance.now());
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Finding finding : comparison.findings()) {
      rows.add(format.equals("json") ? object(finding, about) : row(finding, plan));
    }
    out.print(
        format.equals("json")
            ? new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .serializeNulls()
                    .create()
                    .toJson(rows)
                + "\n"
            : new Tabular(rows, about).as(format));
    comparison.explain();
  }

  private static Map<String, @Nullable Object> row(Finding finding, Plan plan) {
    Map<String, @Nullable Object> row = plan.labels(finding.trial().run());
    row.putAll(finding.cells());
    return row;
  }

  private static Map<String, @Nullable Object> object(Finding finding, Map<String, String> about) {
    Trial trial = finding.trial();
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("settings", trial.run().settings());
    object.putAll(finding.cells());
    object.put("warnings", trial.caveats());
    object.put("message", trial.failed() ? trial.report() : null);
    object.putAll(trial.run().subject().labels());
    object.putAll(about);
    return object;
  }
}

package org.tclp.cli.internal.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.Input;
import org.tclp.cli.internal.setup.PluginOption;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

/** The runs of an experiment: each query of each program and size, under each combination. */
public final class Plan {
  private static final Option QUERY =
      Option.repeated(
              "query",
              "GOAL",
              "A goal; several are compared. Without it, the ?- queries in the files.")
          .or("-q");

  /** All the options that describe the runs. */
  public static final List<Option> OPTIONS =
      Option.join(List.of(QUERY, RunCommand.MAX_ANSWERS), EngineSetup.OPTIONS);

  private final Grid grid;
  private final List<Subject> subjects = new ArrayList<>();

  /** The options that bear on the answers, and are the same for all runs. */
  private final Map<String, String> fixed = new LinkedHashMap<>();

  public Plan(Invocation invocation, List<Input> inputs) {
    Arguments arguments = invocation.arguments();
    ClassLoader loader = PluginOption.classLoader(arguments);
    grid = new Grid(new EngineSetup(invocation).settings(), loader);
    for (Option option : List.of(Facts.FACTS, RunCommand.MAX_ANSWERS)) {
      if (arguments.has(option)) {
        fixed.put(option.name(), String.join(", ", arguments.all(option)));
      }
    }
    for (Input input : inputs) {
      for (String goal : arguments.has(QUERY) ? arguments.all(QUERY) : goalsIn(input, loader)) {
        subjects.add(new Subject(input, goal));
      }
    }
    Map<List<String>, String> sizes = new HashMap<>();
    for (Subject subject : subjects) {
      String size = subject.input().size();
      if (!sizes.computeIfAbsent(subject.words(), words -> size).equals(size)) {
        throw new ConfigurationException(
            "the size changes nothing for "
                + subject
                + "; write ${size} in the query or in the name of a file");
      }
    }
  }

  private List<String> goalsIn(Input input, ClassLoader loader) {
    // A domain may bring operators.
    String domain = grid.combinations().get(0).getOrDefault(Grid.DOMAIN, "");
    Program program =
        Engine.builder()
            .classLoader(loader)
            .domains(Grid.forEngine(domain))
            .warnings(warning -> {})
            .read(input.arguments().files());
    if (program.queries().isEmpty()) {
      throw program.errors().isEmpty() ? EngineSetup.noQuery() : program.errors().get(0);
    }
    return program.queries().stream().map(query -> text(query, program)).toList();
  }

  private static String text(Program.Sentence query, Program program) {
    Map<Term, String> names = new HashMap<>();
    query.variables().forEach((name, variable) -> names.put(variable, name));
    return Terms.conjuncts(query.body()).stream()
        .map(goal -> program.write(goal, variable -> names.getOrDefault(variable, "_")))
        .collect(Collectors.joining(", "));
  }

  public List<Run> runs() {
    return subjects.stream()
        .flatMap(
            subject -> grid.combinations().stream().map(settings -> new Run(subject, settings)))
        .distinct()
        .toList();
  }

  /** The cells that tell a run from the others: its settings, and what varies of its subject. */
  public Map<String, @Nullable Object> labels(Run run) {
    Map<String, @Nullable Object> labels = allLabels(run);
    labels.keySet().removeAll(common().keySet());
    return labels;
  }

  /** Its {@link #labels} as words of a message, or its subject if it has none. */
  public String describe(Run run) {
    String labels =
        labels(run).entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    return labels.isEmpty() ? run.subject().toString() : labels;
  }

  /** The cells of its subject and its settings. */
  public Map<String, @Nullable Object> allLabels(Run run) {
    Map<String, @Nullable Object> labels = new LinkedHashMap<>();
    run.subject()
        .labels()
        .forEach((key, text) -> labels.put(key, key.equals("size") ? new BigDecimal(text) : text));
    labels.putAll(fixed);
    for (String key : grid.keys()) {
      labels.put(
          key.equals("answers") ? "answer strategy" : key, run.settings().getOrDefault(key, ""));
    }
    return labels;
  }

  /** What all the subjects have in common. */
  public Map<String, String> common() {
    Map<String, String> common = subjects.get(0).labels();
    subjects.forEach(subject -> common.entrySet().retainAll(subject.labels().entrySet()));
    common.putAll(fixed);
    return common;
  }
}

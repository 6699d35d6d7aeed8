package org.tclp.cli.internal.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.data.Facts;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/** Makes and loads an engine as the shared options say. */
public final class EngineSetup {
  public static final Option QUERY =
      Option.value("query", "GOAL", "The goal. Without it, the ?- queries in the files.").or("-q");
  public static final Option SET =
      Option.repeated("set", "KEY=VALUE", "A setting of the engine or of a domain.");

  /** The options that are passed to the engine under their own names. */
  public static final List<Option> SETTINGS =
      List.of(
          Option.value("domain", "NAME[,NAME]", "The constraint domains; see 'tclp domains'."),
          Option.value(
              "calls", "auto|entailment|equivalence|off", "When a call uses another's table."),
          Option.value(
              "answers", "both|discard|remove|keep|merge", "What is done with covered answers."),
          Option.value("order", "auto|oldest|newest|best", "Which answer consumers take next."),
          Option.value(
              "call-projection",
              "precise|over|under|none|widen",
              "The constraint that a generator starts from."),
          Option.value(
              "answer-projection",
              "precise|over|under|widen",
              "The constraint that an answer is saved with."),
          Option.value("evaluation", "top-down|bottom-up", "The forest, or the fixpoint."));

  /** All the options that this class reads, but for {@link #QUERY}. */
  public static final List<Option> OPTIONS =
      Option.join(
          Option.join(
              SETTINGS,
              List.of(SET, PluginOption.PLUGIN, ConfigFile.CONFIG, Input.PROGRAM, Input.SIZE)),
          Facts.OPTIONS);

  /** The caveat of a result that may have too many answers. */
  public static final String UNSOUND = "may be unsound";

  /** The caveat of a result that may have too few. */
  public static final String INCOMPLETE = "may be incomplete";

  private final Arguments arguments;
  private final Console console;
  private final Watch watch;

  public EngineSetup(Invocation invocation) {
    arguments = invocation.arguments();
    console = invocation.console();
    watch = invocation.watch();
  }

  /** The engine's settings: those of the config file, then {@code --set}, then the flags. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>(arguments.configuredSettings());
    for (Map.Entry<String, String> pair : arguments.pairs(SET)) {
      settings.put(pair.getKey(), pair.getValue());
    }
    for (Option option : SETTINGS) {
      String value = arguments.value(option);
      if (value != null) {
        settings.put(option.name(), value);
      }
    }
    return settings;
  }

  /** A builder with the settings and plugins. Warnings and a program's output go to stderr. */
  public Engine.Builder builder() {
    Map<String, String> settings = settings();
    // Where commas part rivals, + joins domains; one config file should serve for all commands.
    if (settings.containsKey("domain")) {
      settings.put("domain", settings.get("domain").replace('+', ','));
    }
    return Engine.builder()
        .set(settings)
        .classLoader(PluginOption.classLoader(arguments))
        .output(console.err())
        .warnings(warning -> Errors.warn(warning, console));
  }

  /** Puts the engine under the watch, and loads the data and the programs. */
  public void load(Engine engine) {
    watch.onStop(engine::cancel);
    Facts.read(new Invocation(arguments, console, watch), engine::addClause);
    for (Path file : arguments.files()) {
      engine.load(file);
    }
  }

  /** The goal of {@code -q}, or else the {@code ?-} queries of the files; at least one. */
  public List<Query> queries(Engine engine) {
    List<Query> queries = new ArrayList<>(arguments.has(QUERY) ? List.of() : engine.queries());
    for (String goal : arguments.all(QUERY)) {
      queries.add(engine.query(goal));
    }
    if (queries.isEmpty()) {
      throw noQuery();
    }
    return queries;
  }

  public static ConfigurationException noQuery() {
    return new ConfigurationException(
        "there is no query; give -q GOAL, or put a line such as '?- main.' in a file");
  }

  /** Prints the {@link #caveats}, and gives them. */
  public static List<String> warnOfCaveats(Engine engine, Console console) {
    List<String> caveats = caveats(engine);
    for (String caveat : caveats) {
      // An answer policy can miss answers too, but only a projection can add some.
      String cause = caveat.equals(UNSOUND) ? "projections" : "strategies";
      console.note("tclp: warning: with these " + cause + " the result " + caveat);
    }
    return caveats;
  }

  /** What Table 2 says of the engine's projections, and its policies of themselves. */
  public static List<String> caveats(Engine engine) {
    List<String> caveats = new ArrayList<>();
    if (engine.mayBeUnsound()) {
      caveats.add(UNSOUND);
    }
    if (engine.mayBeIncomplete()) {
      caveats.add(INCOMPLETE);
    }
    return caveats;
  }
}

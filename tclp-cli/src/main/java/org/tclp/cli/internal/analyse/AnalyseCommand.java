package org.tclp.cli.internal.analyse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tclp.analysis.Analyser;
import org.tclp.analysis.Analysis;
import org.tclp.analysis.Property;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.setup.PluginOption;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

/** Prints the call and success patterns of the predicates that a goal leads to. */
public final class AnalyseCommand implements Command {
  private static final Option ENTRY =
      Option.value("entry", "GOAL", "Where the program starts, as in 'ground(L), qsort(L, _)'.");
  private static final Option NORM =
      Option.value("norm", "length|size|none", "Relate list lengths, term sizes, or neither.");
  private static final Option PATIENCE =
      Option.value("patience", "SECONDS", "When to settle for a coarser analysis; 10 by default.");
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

  @Override
  public List<Option> options() {
    return Option.join(
        List.of(ENTRY, NORM, PATIENCE, Watch.TIMEOUT, PluginOption.PLUGIN), Facts.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Console console = invocation.console();
    String entry = arguments.required(ENTRY);
    List<Property> properties = properties(arguments.choice(NORM));
    Duration patience = Objects.requireNonNullElse(arguments.seconds(PATIENCE), USUAL_PATIENCE);
    if (arguments.files().isEmpty()) {
      throw new ConfigurationException("there is nothing to analyse; name a program's file");
    }
    Program program =
        Engine.builder()
            .classLoader(PluginOption.classLoader(arguments))
            .read(arguments.files(), Facts.read(invocation));
    Analyser analyser = new Analyser(program, entry);
    invocation.watch().onStop(analyser::cancel);
    analyser.warnings().forEach(warning -> Errors.warn(warning, console));
    List<Analysis> analyses = new ArrayList<>();
    for (Property property : properties) {
      Analysis analysis = analyser.analyse(property, patience);
      warnIfCoarse(analysis, console);
      analyses.add(analysis);
    }
    String report = analyser.report(analyses);
    if (report.isEmpty()) {
      console.note("tclp: the entry goal calls no predicate of the program");
    }
    console.out().print(report);
    return Exit.OK;
  }

  private static List<Property> properties(String norm) {
    return switch (norm) {
      case "length" -> List.of(Property.GROUNDNESS, Property.LENGTH);
      case "size" -> List.of(Property.GROUNDNESS, Property.SIZE);
      default -> List.of(Property.GROUNDNESS);
    };
  }

  private static void warnIfCoarse(Analysis analysis, Console console) {
    if (analysis.precision() != Analysis.Precision.FULL) {
      console.note(
          "tclp: warning: the analysis of "
              + analysis.property().name().toLowerCase(Locale.ROOT)
              + " was too costly, so "
              + (analysis.precision() == Analysis.Precision.NONE
                  ? "its patterns say nothing"
                  : "each predicate was analysed for any call")
              + "; more --patience may help");
    }
  }
}

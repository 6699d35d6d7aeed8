package org.tclp.cli.internal.explain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Progress;
import org.tclp.cli.internal.run.Observer;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.explain.Forest;

/** Runs queries as {@code run} does, and writes their forest to a file. */
public final class ForestCommand implements Command {
  private static final int USUAL_NODES = 2000;
  private static final Option OUTPUT =
      Option.value("output", "FILE", "Where the forest goes: a .html, .dot or .json file.")
          .or("-o");
  private static final Option MAX_NODES =
      Option.value("max-nodes", "N", "Keep the first N nodes; " + USUAL_NODES + " unless given.");

  @Override
  public List<Option> options() {
    return Option.join(List.of(OUTPUT, MAX_NODES), RunCommand.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Path file = Arguments.path(arguments.required(OUTPUT));
    Forest.Format format = formatOf(file);
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new ConfigurationException(
          "cannot write " + file + ": name a file in a folder that exists");
    }
    Forest forest =
        new Forest((int) Math.min(Integer.MAX_VALUE, arguments.positive(MAX_NODES, USUAL_NODES)));
    return RunCommand.run(invocation, new Recording(forest, format, file, invocation.console()));
  }

  private static Forest.Format formatOf(Path file) {
    for (Forest.Format format : Forest.Format.values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new ConfigurationException(
        "cannot tell a format from the name " + file + "; end it in .html, .dot or .json");
  }

  private record Recording(Forest forest, Forest.Format format, Path file, Console console)
      implements Observer {
    @Override
    public void prepare(Engine.Builder builder) {
      builder.listener(forest.listener());
    }

    @Override
    public void answered(Answer answer) {
      forest.add(answer);
    }

    @Override
    public void reachedLimit() {
      forest.endedEarly("The run was ended by --max-answers.");
    }

    @Override
    public void ended(Engine engine, List<Query> queries, @Nullable Throwable failure) {
      if (failure != null) {
        forest.endedEarly("The run did not finish (" + failure.getMessage() + ").");
        Progress.causeOfStop(queries.get(queries.size() - 1), engine).ifPresent(forest::endedEarly);
      }
      String title =
          queries.stream().map(query -> "?- " + query + ".").collect(Collectors.joining(" "));
      try {
        // The whole text is made first, so that a failure leaves an older file as it was.
        StringBuilder text = new StringBuilder();
        forest.write(format, title, engine, text);
        Files.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write the forest: " + e.getMessage(), e);
      }
      console.note("tclp: wrote " + file);
    }
  }
}

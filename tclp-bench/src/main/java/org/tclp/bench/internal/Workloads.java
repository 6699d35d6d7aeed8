package org.tclp.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.compare.Trial;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.Input;

/** Writes the workloads that an experiment names, and remembers how many answers each must have. */
final class Workloads {
  private final Path out;
  private final Map<Input, Long> answers = new HashMap<>();

  Workloads(Path out) {
    this.out = out;
  }

  /** Puts a generated program, at the scale of the size, for each name of a workload. */
  Input generate(Input input) throws IOException {
    String scale = input.size().isEmpty() ? ProgramBenchmark.USUAL_SCALE : input.size();
    List<String> files = new ArrayList<>();
    List<Workload> named = new ArrayList<>();
    for (Path file : input.arguments().files()) {
      String name = String.valueOf(file.getFileName());
      if (Files.isRegularFile(file) || !Workload.NAMES.contains(name)) {
        files.add(file.toString());
      } else {
        Workload workload = Workload.generate(name, Double.parseDouble(scale), 1);
        named.add(workload);
        files.add(write(workload, name + "-" + scale + ".pl").toString());
      }
    }
    Input generated =
        new Input(input.program(), input.size(), input.arguments().with(files, text -> text));
    if (named.size() == 1 && addsNothing(input.arguments())) {
      answers.put(generated, named.get(0).answers());
    }
    return generated;
  }

  /** The count of the direct algorithm, if the trial should have all of a workload's solutions. */
  OptionalLong answersOf(Trial trial) {
    Long count = answers.get(trial.run().subject().input());
    return count != null && trial.isExact() ? OptionalLong.of(count) : OptionalLong.empty();
  }

  /** Another file, facts or a query would change the answers. */
  private static boolean addsNothing(Arguments arguments) {
    return arguments.files().size() == 1
        && !arguments.has(EngineSetup.QUERY)
        && !arguments.has(Facts.FACTS);
  }

  private Path write(Workload workload, String name) throws IOException {
    String text =
        ":- domain('%s').\n%s\n?- %s.\n"
            .formatted(workload.domain(), workload.program(), workload.query());
    return Files.writeString(Files.createDirectories(out).resolve(name), text);
  }
}

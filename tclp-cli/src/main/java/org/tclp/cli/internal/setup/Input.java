package org.tclp.cli.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Option;

/**
 * One of the programs that a command was given, at one of its sizes.
 *
 * @param program its files, as the user named them
 * @param size empty if none was given
 * @param arguments with those files as operands, and the size filled in
 */
public record Input(String program, String size, Arguments arguments) {
  private static final String PLACEHOLDER = "${size}";

  public static final Option PROGRAM =
      Option.repeated("program", "FILE", "Load it after the other files. Several are compared.");
  public static final Option SIZE =
      Option.value(
          "size",
          "N",
          "What " + PLACEHOLDER + " stands for in the query and in the names of files.");

  /** Each program at each size. */
  public static List<Input> all(Arguments arguments) {
    List<Input> inputs = new ArrayList<>();
    for (String program : arguments.has(PROGRAM) ? arguments.all(PROGRAM) : List.of("")) {
      List<String> files = new ArrayList<>(arguments.operands());
      if (!program.isEmpty()) {
        files.add(program);
      }
      for (String size : sizes(arguments)) {
        inputs.add(
            new Input(
                String.join(" ", files), size, arguments.with(files, text -> fill(text, size))));
      }
    }
    return inputs;
  }

  /** The arguments for a command that makes one run. */
  public static Arguments only(Arguments arguments) {
    if (!arguments.has(PROGRAM) && !arguments.has(SIZE)) {
      return arguments;
    }
    List<Input> inputs = all(arguments);
    if (inputs.size() > 1) {
      throw new ConfigurationException(
          "only compare and bench take several programs or sizes; choose one with --program and --size");
    }
    return inputs.get(0).arguments;
  }

  /** The text with the size in it. */
  public String fill(String text) {
    return fill(text, size);
  }

  private static String fill(String text, String size) {
    return size.isEmpty() ? text : text.replace(PLACEHOLDER, size);
  }

  private static List<String> sizes(Arguments arguments) {
    String list = arguments.value(SIZE);
    if (list != null && !list.matches("\\d+(\\.\\d+)?( *, *\\d+(\\.\\d+)?)*")) {
      throw Arguments.invalid(SIZE, "numbers between commas", list);
    }
    return list == null ? List.of("") : Stream.of(list.split(" *, *")).distinct().toList();
  }
}

package org.tclp.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.tclp.api.ConfigurationException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command's words and writes its help, with picocli. */
public final class Syntax {
  public static final Option HELP = Option.flag("help", "Show this help.").or("-h");
  public static final Option VERSION = Option.flag("version", "Show the version.").or("-V");

  private final String word;
  private final List<Option> options;
  private final CommandLine parser;

  public Syntax(String word, String summary, Command command) {
    this.word = word;
    options = Option.join(command.options(), List.of(HELP, VERSION));
    CommandSpec spec = CommandSpec.create().name("tclp " + word).interpolateVariables(false);
    spec.usageMessage().description(summary).abbreviateSynopsis(true).sortOptions(false).width(100);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(false);
    if (!command.operands().isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(command.operands())
              .type(String[].class)
              .arity("0..*")
              .build());
    }
    for (Option option : options) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.spellings()).description(option.description());
      if (!option.isFlag()) {
        builder.paramLabel(option.label()).type(option.repeats() ? String[].class : String.class);
      }
      spec.addOption(builder.build());
    }
    parser = new CommandLine(spec);
  }

  public Arguments parse(String[] words) {
    ParseResult result;
    try {
      result = parser.parseArgs(words);
    } catch (ParameterException e) {
      throw new ConfigurationException(explain(e));
    }
    Arguments arguments = new Arguments(List.of(result.matchedPositionalValue(0, new String[0])));
    for (Option option : options) {
      OptionSpec matched = result.matchedOption(option.toString());
      if (matched != null) {
        arguments.put(option, matched.originalStringValues());
      }
    }
    return arguments;
  }

  private String explain(ParameterException mistake) {
    String text = String.valueOf(mistake.getMessage());
    text = Character.toLowerCase(text.charAt(0)) + text.substring(1);
    if (mistake instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      text += "; did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
    }
    return text + "\n'tclp " + word + " --help' lists the options";
  }

  public String help() {
    return parser.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** The product's name and version. */
  public static String version() {
    try (InputStream stream =
        Objects.requireNonNull(Syntax.class.getResourceAsStream("version.txt"))) {
      return "tclp " + new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

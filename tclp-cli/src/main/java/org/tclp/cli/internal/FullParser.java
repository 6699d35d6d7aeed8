package org.tclp.cli.internal;

import java.util.List;
import org.tclp.api.ConfigurationException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses any words, explains the mistakes in them and writes the help, with picocli. */
final class FullParser {

  private final String word;
  private final List<Option> options;
  private final CommandLine parser;

  FullParser(String word, String summary, String footer, String operands, List<Option> options) {
    this.word = word;
    this.options = options;
    CommandSpec spec = CommandSpec.create().name("tclp " + word).interpolateVariables(false);
    spec.usageMessage().description(summary).abbreviateSynopsis(true).sortOptions(false).width(100);
    spec.usageMessage().footer(footer.lines().toArray(String[]::new));
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(false);
    if (!operands.isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operands)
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

  Arguments parse(String[] words) {
    ParseResult result;
    try {
      result = parser.parseArgs(words);
    } catch (ParameterException e) {
      throw new ConfigurationException(explain(e));
    }
    Arguments arguments = new Arguments(List.of(result.matchedPositionalValue(0, new String[0])));
    for (Option option : options) {
      OptionSpec matched = result.matchedOption(option.toString());
      if (matched != null && !Boolean.FALSE.equals(matched.getValue())) {
        arguments.put(option, option.isFlag() ? List.of() : matched.originalStringValues());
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

  String help() {
    return parser.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}

package org.tclp.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One command's words. The usual ones are read here, as loading picocli would double a short run.
 */
public final class Syntax {
  public static final Option HELP = Option.flag("help", "Show this help.").or("-h");
  public static final Option VERSION = Option.flag("version", "Show the version.").or("-V");

  private final String word;
  private final String summary;
  private final String operands;
  private final String footer;
  private final List<Option> options;

  public Syntax(String word, String summary, Command command) {
    this.word = word;
    this.summary = summary;
    operands = command.operands();
    footer = command.footer();
    options = Option.join(command.options(), List.of(HELP, VERSION));
  }

  public Arguments parse(String[] words) {
    Arguments usual = parseUsual(words);
    return usual != null ? usual : fullParser().parse(words);
  }

  public String help() {
    return fullParser().help();
  }

  FullParser fullParser() {
    return new FullParser(word, summary, footer, operands, options);
  }

  /** Reads operands, flags, and options that a value follows. Null if there is anything else. */
  @Nullable Arguments parseUsual(String[] words) {
    List<String> given = new ArrayList<>();
    Arguments arguments = new Arguments(given);
    for (int i = 0; i < words.length; i++) {
      if (!words[i].startsWith("-") && !operands.isEmpty()) {
        given.add(words[i]);
        continue;
      }
      Option option = spelt(words[i]);
      if (option == null || (arguments.has(option) && !option.repeats())) {
        return null;
      }
      List<String> values = new ArrayList<>(arguments.all(option));
      if (!option.isFlag()) {
        if (++i == words.length || words[i].startsWith("-")) {
          return null;
        }
        values.add(words[i]);
      }
      arguments.put(option, values);
    }
    return arguments;
  }

  private @Nullable Option spelt(String spelling) {
    for (Option option : options) {
      if (Arrays.asList(option.spellings()).contains(spelling)) {
        return option;
      }
    }
    return null;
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

package org.tclp.cli.internal.setup;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Option;
import org.tclp.engine.Engine;
import org.tclp.engine.TextFiles;

/** A properties file that holds options by their names, and settings for the engine. */
public final class ConfigFile {
  public static final Option CONFIG =
      Option.value("config", "FILE", "A properties file with any of these options and settings.");

  private final Path file;
  private final Arguments arguments;

  private ConfigFile(Path file, Arguments arguments) {
    this.file = file;
    this.arguments = arguments;
  }

  /**
   * Adds what the {@code --config} file says and no flag has said.
   *
   * @param tolerated options that the file may hold for the sake of other commands
   */
  public static void complete(Arguments arguments, List<Option> options, List<Option> tolerated) {
    String name = arguments.value(CONFIG);
    if (name == null) {
      return;
    }
    ConfigFile config = new ConfigFile(Arguments.path(name), arguments);
    Properties properties = config.read();
    for (String key : new TreeSet<>(properties.stringPropertyNames())) {
      try {
        config.take(key, properties.getProperty(key).strip(), options, tolerated);
      } catch (ConfigurationException e) {
        throw new ConfigurationException(name + ": " + e.getMessage());
      }
    }
  }

  private Properties read() {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(TextFiles.read(file)));
    } catch (ProgramException e) {
      throw new ConfigurationException(String.valueOf(e.getMessage()));
    } catch (IOException | IllegalArgumentException e) {
      throw new ConfigurationException(file + ": a bad escape; write each backslash twice");
    }
    return properties;
  }

  private void take(String key, String value, List<Option> options, List<Option> tolerated) {
    Option option = find(key, options);
    if (option == CONFIG) {
      throw new ConfigurationException("a config file cannot name another");
    } else if (option == EngineSetup.SET) {
      Arguments inner = new Arguments(List.of());
      inner.put(option, items(option, value));
      for (Map.Entry<String, String> pair : inner.pairs(option)) {
        arguments.configuredSettings().put(pair.getKey(), pair.getValue());
      }
    } else if (find(key, EngineSetup.SETTINGS) != null || key.contains(".")) {
      arguments.configuredSettings().put(key, value);
    } else if (option != null) {
      take(option, value);
    } else if (find(key, tolerated) == null) {
      checkSetting(key, value, options);
      arguments.configuredSettings().put(key, value);
    }
  }

  private void take(Option option, String value) {
    if (option.isFlag() && !List.of("", "true", "false").contains(value)) {
      throw Arguments.invalid(option, "true or false", value);
    }
    if (!arguments.has(option) && !(option.isFlag() && value.equals("false"))) {
      arguments.put(option, option.repeats() ? items(option, value) : List.of(value));
    }
  }

  /** Commas part the items, and files are found from the config file's folder. */
  private List<String> items(Option option, String value) {
    List<String> items = new ArrayList<>();
    for (String part : value.split(",", -1)) {
      String item = part.strip();
      if (option.label().endsWith("FILE") || option.label().endsWith("JAR")) {
        int start = option.label().contains("=") ? item.indexOf('=') + 1 : 0;
        Path named = Arguments.path(item.substring(start).strip());
        item = item.substring(0, start) + file.resolveSibling(named);
      }
      if (!part.isBlank()) {
        items.add(item);
      }
    }
    return items;
  }

  /** The engine knows its own keys; a misspelt option is told the command's too. */
  private static void checkSetting(String key, String value, List<Option> options) {
    try {
      Engine.builder().set(key, value).build().close();
    } catch (ConfigurationException e) {
      StringJoiner names = new StringJoiner(", ", "\na config file may also hold: ", "");
      for (Option option : options) {
        if (option != CONFIG && find(option.name(), EngineSetup.SETTINGS) == null) {
          names.add(option.name());
        }
      }
      throw new ConfigurationException(e.getMessage() + names);
    }
  }

  private static @Nullable Option find(String name, List<Option> options) {
    for (Option option : options) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    return null;
  }
}

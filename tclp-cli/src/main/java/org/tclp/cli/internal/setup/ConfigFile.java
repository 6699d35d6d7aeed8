package org.tclp.cli.internal.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Option;
import org.tclp.engine.Engine;
import org.tclp.engine.internal.shared.Sentences;

/** A properties file that holds options by their names, and settings for the engine. */
public final class ConfigFile {
  public static final Option CONFIG =
      Option.value("config", "FILE", "A properties file with any of these options and settings.");

  private final Path file;
  private final Arguments arguments;
  private final Console console;
  private final Map<String, ConfigEntry> entries = new TreeMap<>();

  private ConfigFile(Path file, Arguments arguments, Console console) {
    this.console = console;
    this.file = file;
    this.arguments = arguments;
  }

  /**
   * Adds what the {@code --config} file says and no flag has said.
   *
   * @param tolerated options that the file may hold for the sake of other commands
   * @return the file, or null if there is none
   */
  public static @Nullable ConfigFile complete(
      Arguments arguments, List<Option> options, List<Option> tolerated, Console console) {
    String name = arguments.value(CONFIG);
    if (name == null) {
      return null;
    }
    ConfigFile config = new ConfigFile(Arguments.path(name), arguments, console);
    for (ConfigEntry entry : config.read()) {
      try {
        config.take(entry, options, Option.join(tolerated, TimingOptions.ALL));
      } catch (ConfigurationException e) {
        throw new ConfigurationException(entry.place() + ": " + e.getMessage());
      }
    }
    return config;
  }

  /** The engine refuses a setting only later, and knows no lines. This adds the line, if it can. */
  public ConfigurationException locate(ConfigurationException refusal) {
    String message = String.valueOf(refusal.getMessage());
    for (ConfigEntry entry : entries.values()) {
      if (entry.isQuotedIn(message)) {
        return new ConfigurationException(entry.place() + ": " + message);
      }
    }
    return refusal;
  }

  private Collection<ConfigEntry> read() {
    for (ConfigEntry entry : ConfigEntry.read(file)) {
      if (entry.key().isEmpty()) {
        throw new ConfigurationException(entry.place() + ": the key is empty; write KEY = VALUE");
      }
      ConfigEntry earlier = entries.put(entry.key(), entry);
      if (earlier != null) {
        warn(
            entry,
            "is repeated, and replaces that of " + earlier.place() + "; write a list on one line");
      }
    }
    return entries.values();
  }

  private void warn(ConfigEntry entry, String message) {
    console.note(entry.place() + ": warning: the key '" + entry.key() + "' " + message);
  }

  private void take(ConfigEntry entry, List<Option> options, List<Option> tolerated) {
    String key = entry.key();
    String value = entry.value();
    Option option = find(key, options);
    if (option == CONFIG) {
      throw new ConfigurationException("a config file cannot name another");
    } else if (option != null && !option.isFlag() && value.isEmpty()) {
      warn(entry, "has an empty value, and is ignored");
    } else if (option == EngineSetup.SET) {
      Arguments inner = new Arguments(List.of());
      inner.put(option, items(option, value));
      for (Map.Entry<String, String> pair : inner.pairs(option)) {
        arguments.configuredSettings().put(pair.getKey(), pair.getValue());
      }
    } else if (find(key, EngineSetup.SETTINGS) != null || key.contains(".")) {
      arguments.configuredSettings().put(key, value);
    } else if (option != null) {
      take(option, entry);
    } else if (find(key, tolerated) == null) {
      checkSetting(key, value, options);
      arguments.configuredSettings().put(key, value);
    }
  }

  private void take(Option option, ConfigEntry entry) {
    String value = entry.value();
    if (option.isFlag() && !value.matches("(?i)|true|false")) {
      throw Arguments.invalid(option, "true or false", value);
    }
    if (arguments.has(option)
        || (option.isFlag() && value.equalsIgnoreCase("false"))
        || (option == Input.PROGRAM && !arguments.operands().isEmpty())) {
      return;
    }
    if (entry.losesBackslash()) {
      warn(entry, "loses a backslash, and reads '" + value + "'; write each one twice");
    }
    if (option.name().equals(EngineSetup.QUERY.name())) {
      arguments.put(option, goals(value));
    } else if (option == TimingOptions.OUT) {
      arguments.put(option, List.of(file.resolveSibling(Arguments.path(value)).toString()));
    } else {
      arguments.put(option, option.repeats() ? items(option, value) : List.of(value));
    }
  }

  /** Goals have commas in them, so full stops part them. */
  private static List<String> goals(String value) {
    List<String> goals = Sentences.of(value).all();
    return goals.size() < 2
        ? List.of(value)
        : goals.stream().map(goal -> goal.replaceFirst("\\s*\\.$", "")).toList();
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

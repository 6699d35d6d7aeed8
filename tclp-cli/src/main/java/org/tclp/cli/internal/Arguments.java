package org.tclp.cli.internal;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;

/** What the user asked for, by flags or in a config file. A bad value is a usage error. */
public final class Arguments {
  private static final BigDecimal CENTURY_IN_SECONDS = BigDecimal.valueOf(3_155_760_000L);

  private final List<String> operands;
  private final Map<Option, List<String>> values = new HashMap<>();
  private final Map<String, String> configuredSettings = new LinkedHashMap<>();

  public Arguments(List<String> operands) {
    this.operands = operands;
  }

  public void put(Option option, List<String> given) {
    values.put(option, List.copyOf(given));
  }

  /** A copy with other operands, in which they and all values have been changed so. */
  public Arguments with(List<String> otherOperands, UnaryOperator<String> change) {
    Arguments copy = new Arguments(otherOperands.stream().map(change).toList());
    values.forEach((option, given) -> copy.put(option, given.stream().map(change).toList()));
    configuredSettings.forEach(
        (key, value) -> copy.configuredSettings.put(key, change.apply(value)));
    return copy;
  }

  /** The config file's settings for the engine, which any flag beats. */
  public Map<String, String> configuredSettings() {
    return configuredSettings;
  }

  /** The words that are not options. */
  public List<String> operands() {
    return operands;
  }

  /** The operands as paths. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (String operand : operands) {
      files.add(path(operand));
    }
    return files;
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  public @Nullable String value(Option option) {
    List<String> given = all(option);
    return given.isEmpty() ? null : given.get(0);
  }

  /** The value of an option that the command cannot do without. */
  public String required(Option option) {
    String value = value(option);
    if (value == null) {
      throw new ConfigurationException("missing " + option + " " + option.label());
    }
    return value;
  }

  /** The values of a repeated option. */
  public List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** The values of a repeated option of the form {@code KEY=VALUE}. */
  public List<Map.Entry<String, String>> pairs(Option option) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String pair : all(option)) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw invalid(option, option.label(), pair);
      }
      pairs.add(Map.entry(pair.substring(0, equals).strip(), pair.substring(equals + 1)));
    }
    return pairs;
  }

  /** One of the words in the option's label; the first, unless another was given. */
  public String choice(Option option) {
    List<String> choices = List.of(option.label().split("\\|", -1));
    String value = value(option);
    if (value != null && !choices.contains(value)) {
      throw ConfigurationException.unknown("value of " + option, value, choices);
    }
    return value == null ? choices.get(0) : value;
  }

  /** A whole number above zero. */
  public long positive(Option option, long otherwise) {
    return atLeast(1, "a whole number above zero", option, otherwise);
  }

  /** A whole number, which may be zero. */
  public long natural(Option option, long otherwise) {
    return atLeast(0, "a whole number", option, otherwise);
  }

  private long atLeast(long least, String expected, Option option, long otherwise) {
    String value = value(option);
    if (value == null) {
      return otherwise;
    }
    long number;
    try {
      number = Long.parseLong(value);
    } catch (NumberFormatException e) {
      number = -1;
    }
    if (number < least) {
      throw invalid(option, expected, value);
    }
    return number;
  }

  /** A number of seconds above zero, which may have a fraction. */
  public @Nullable Duration seconds(Option option) {
    String value = value(option);
    if (value == null) {
      return null;
    }
    BigDecimal seconds;
    try {
      seconds = new BigDecimal(value);
    } catch (NumberFormatException e) {
      seconds = BigDecimal.ZERO;
    }
    if (seconds.signum() <= 0) {
      throw invalid(option, "a number of seconds above zero", value);
    }
    return Duration.ofNanos((long) (seconds.min(CENTURY_IN_SECONDS).doubleValue() * 1e9));
  }

  /** A file's name as a path. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new ConfigurationException("'" + name + "' cannot name a file: " + e.getReason());
    }
  }

  public static ConfigurationException invalid(Option option, String expected, String value) {
    return new ConfigurationException(option + " takes " + expected + ", not '" + value + "'");
  }
}

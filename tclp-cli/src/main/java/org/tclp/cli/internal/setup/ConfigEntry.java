package org.tclp.cli.internal.setup;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.engine.TextFiles;

/**
 * A key of a properties file.
 *
 * @param place the file and line
 * @param losesBackslash whether it has one that the format drops
 */
record ConfigEntry(String place, String key, String value, boolean losesBackslash) {
  private static final Pattern SKIPPED = Pattern.compile("\\s*(?:[#!].*)?");

  /** Text that is copied from a page may have no-break spaces, which the format would keep. */
  private static final Pattern MARGINS = Pattern.compile("(?U)^\\s+|\\s+$");

  /** All the entries in order, which {@link Properties} alone does not tell. */
  static List<ConfigEntry> read(Path file) {
    List<ConfigEntry> entries = new ArrayList<>();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      if (!SKIPPED.matcher(lines.get(i)).matches()) {
        String place = file + ":" + (i + 1);
        StringBuilder text = new StringBuilder(lines.get(i));
        while (withoutPairs(lines.get(i)).endsWith("\\") && i + 1 < lines.size()) {
          text.append('\n').append(lines.get(++i));
        }
        entries.addAll(parse(place, text.toString()));
      }
    }
    return entries;
  }

  /** Whether a message refuses this key, or a value of it, by name. */
  boolean isQuotedIn(String message) {
    return message.contains("'" + key + "'")
        || Stream.of(value.split("[,+]", -1))
            .anyMatch(item -> message.contains(key) && message.contains("'" + item.strip() + "'"));
  }

  private static List<String> lines(Path file) {
    try {
      return TextFiles.read(file).lines().toList();
    } catch (ProgramException e) {
      throw new ConfigurationException(String.valueOf(e.getMessage()));
    }
  }

  private static List<ConfigEntry> parse(String place, String text) {
    Properties one = new Properties();
    try {
      one.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new ConfigurationException(place + ": a bad escape; write each backslash twice");
    }
    boolean loses = withoutPairs(text).replaceAll("\\\\[\nu]", "").contains("\\");
    return one.stringPropertyNames().stream()
        .map(key -> new ConfigEntry(place, trim(key), trim(one.getProperty(key)), loses))
        .toList();
  }

  private static String trim(String text) {
    return MARGINS.matcher(text).replaceAll("");
  }

  private static String withoutPairs(String text) {
    return text.replace("\\\\", "");
  }
}

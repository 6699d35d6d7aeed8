package org.tclp.cli.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ConfigurationException;
import org.tclp.engine.Engine;

/** Settings with a list of values each, and their combinations. */
final class Grid {
  static final String DOMAIN = "domain";

  /** Its values are config files, for settings that belong together. */
  static final String CONFIG = "config";

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** Commas part the values of a setting, so {@code +} stands for a comma inside one. */
  Grid(Map<String, String> lists, ClassLoader loader) {
    lists.forEach(
        (key, list) ->
            values.put(key, Arrays.stream(list.split(",", -1)).map(String::strip).toList()));
    values.forEach((key, list) -> check(key, list, loader));
  }

  private static void check(String key, List<String> list, ClassLoader loader) {
    if (list.size() > 1 && list.contains("")) {
      throw new ConfigurationException(
          "the list for " + key + " has an empty value; remove a comma");
    }
    if (!key.equals(CONFIG)) {
      list.forEach(value -> check(key, value, loader));
    }
  }

  /** A misspelling is a usage error, where a combination that is refused is only a row. */
  private static void check(String key, String value, ClassLoader loader) {
    Engine.Builder builder = Engine.builder().classLoader(loader);
    if (key.contains(".")) {
      builder.domains(owner(key));
    }
    builder.set(key, forEngine(value)).build().close();
  }

  static String forEngine(String value) {
    return value.replace('+', ',');
  }

  List<String> keys() {
    return List.copyOf(values.keySet());
  }

  /** The last key varies fastest. A domain's own setting is left out where it does not run. */
  List<Map<String, String>> combinations() {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> setting : values.entrySet()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> combination : combinations) {
        for (String value : setting.getValue()) {
          Map<String, String> extended = new LinkedHashMap<>(combination);
          extended.put(setting.getKey(), value);
          longer.add(extended);
        }
      }
      combinations = longer;
    }
    return combinations.stream().map(Grid::applicable).distinct().toList();
  }

  private static Map<String, String> applicable(Map<String, String> combination) {
    Map<String, String> kept = new LinkedHashMap<>(combination);
    String domains = combination.get(DOMAIN);
    if (domains != null) {
      List<String> names = List.of(domains.split("\\+", -1));
      kept.keySet().removeIf(key -> key.contains(".") && !names.contains(owner(key)));
    }
    return kept;
  }

  private static String owner(String key) {
    return key.substring(0, key.indexOf('.'));
  }
}

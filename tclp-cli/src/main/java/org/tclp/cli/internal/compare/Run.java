package org.tclp.cli.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.cli.internal.setup.ConfigFile;
import org.tclp.cli.internal.setup.EngineSetup;

/** A subject under one combination of settings. */
public record Run(Subject subject, Map<String, String> settings) {
  /** The options and files with which {@code run} makes it. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    settings.forEach(
        (key, value) ->
            words.add(
                key.equals(Grid.CONFIG)
                    ? ConfigFile.CONFIG + "=" + value
                    : EngineSetup.SET + "=" + key + "=" + Grid.forEngine(value)));
    words.addAll(subject.words());
    return words;
  }

  /**
   * The run on the same domain with the default strategies. A config file may choose the domain.
   */
  Run plain() {
    Map<String, String> domain = new LinkedHashMap<>(settings);
    domain.keySet().retainAll(Set.of(Grid.DOMAIN, Grid.CONFIG));
    return new Run(subject, domain);
  }

  /** What the user calls its domain. */
  String domain() {
    return String.join(" ", plain().settings.values());
  }
}

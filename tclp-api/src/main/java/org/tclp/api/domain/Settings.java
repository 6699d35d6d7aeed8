package org.tclp.api.domain;

import java.util.Map;

/** The values that a user chose for the domains' settings. A solver can have them injected. */
public record Settings(Map<String, String> chosen) {
  /** Copies the map. */
  public Settings {
    chosen = Map.copyOf(chosen);
  }

  /** The chosen value, or the setting's default. */
  public String get(Setting setting) {
    return chosen.getOrDefault(setting.key(), setting.defaultValue());
  }
}

package org.tclp.api.domain;

import com.google.inject.Module;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * Guice bindings from outside a domain, such as one more entailment strategy. A jar announces its
 * extensions through {@link ServiceLoader}.
 */
public interface Extension {
  /** The name of the domain that is extended. The module is installed only with that domain. */
  String domain();

  /** The bindings to add. */
  Module module();

  /** The values that this adds to the domain's settings, by key. */
  default Map<String, List<String>> settingValues() {
    return Map.of();
  }
}

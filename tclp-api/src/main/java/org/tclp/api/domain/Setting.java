package org.tclp.api.domain;

import java.util.List;

/**
 * A choice that a domain offers.
 *
 * @param key the domain's name, a dot and a word, such as {@code rational.entailment}
 * @param values all that is allowed, or empty if the domain checks the value itself
 */
public record Setting(String key, String description, String defaultValue, List<String> values) {
  /** Copies the list. */
  public Setting {
    values = List.copyOf(values);
  }
}

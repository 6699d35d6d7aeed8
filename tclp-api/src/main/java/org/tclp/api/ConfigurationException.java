package org.tclp.api;

import java.util.Collection;

/** A domain, strategy or setting that is unknown, or that cannot be combined with the others. */
public final class ConfigurationException extends TclpException {
  private static final long serialVersionUID = 1;

  /** The message names the faulty choice and, where there are some, the known ones. */
  public ConfigurationException(String message) {
    super(message);
  }

  /** Refuses {@code name} as a {@code kind}, and lists what would do. */
  public static ConfigurationException unknown(String kind, String name, Collection<String> known) {
    String choices = known.isEmpty() ? "there are none" : "known: " + String.join(", ", known);
    return new ConfigurationException("unknown " + kind + " '" + name + "'; " + choices);
  }
}

package org.tclp.bench.internal;

import java.io.File;
import java.util.List;

/** JMH's parameters are strings, and each must have a value. */
final class Parameter {
  /** The value of a parameter that is not used. */
  static final String NONE = "none";

  private Parameter() {}

  /** The files of a value that separates them as a class path does. */
  static List<String> files(String value) {
    return value.equals(NONE) ? List.of() : List.of(value.split(File.pathSeparator, -1));
  }
}

package org.tclp.bench.internal;

import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JMH's parameters are strings, and each must have a value. */
final class Parameter {
  /** The value of a parameter that is not used. */
  static final String NONE = "none";

  private Parameter() {}

  /** The files of a value that separates them as a class path does. */
  static List<String> files(String value) {
    return value.equals(NONE) ? List.of() : List.of(value.split(File.pathSeparator, -1));
  }

  /** Any words as one value, which has none of the characters that JMH parts values at. */
  static String of(List<String> words) {
    return words.stream()
        .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
        .collect(Collectors.joining("&"));
  }

  /** The words of a value that {@link #of} made. */
  static List<String> words(String value) {
    return value.equals(NONE)
        ? List.of()
        : Stream.of(value.split("&"))
            .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
            .toList();
  }
}

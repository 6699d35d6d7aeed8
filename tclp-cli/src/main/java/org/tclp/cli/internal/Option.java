package org.tclp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flag of the command line. Its name is also its key in a config file. */
public final class Option {
  private final String name;
  private final String label;
  private final String description;
  private final boolean repeats;
  private final @Nullable String letter;

  private Option(
      String name, String label, String description, boolean repeats, @Nullable String letter) {
    this.name = name;
    this.label = label;
    this.description = description;
    this.repeats = repeats;
    this.letter = letter;
  }

  /** An option without a value. */
  public static Option flag(String name, String description) {
    return new Option(name, "", description, false, null);
  }

  /** An option with one value. The label of a choice is {@code default|other|other}. */
  public static Option value(String name, String label, String description) {
    return new Option(name, label, description, false, null);
  }

  /** An option that may be given many times. */
  public static Option repeated(String name, String label, String description) {
    return new Option(name, label, description, true, null);
  }

  /** This option with a short form too, such as {@code -q}. */
  public Option or(String shortForm) {
    return new Option(name, label, description, repeats, shortForm);
  }

  /** One list of a command's own options and some shared ones. */
  public static List<Option> join(List<Option> first, List<Option> second) {
    List<Option> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  String description() {
    return description;
  }

  public boolean isFlag() {
    return label.isEmpty();
  }

  public boolean repeats() {
    return repeats;
  }

  String[] spellings() {
    return letter == null ? new String[] {toString()} : new String[] {letter, toString()};
  }

  @Override
  public String toString() {
    return "--" + name;
  }
}

package org.tclp.analysis;

import java.util.List;
import org.tclp.api.term.Indicator;
import org.tclp.engine.Warning;

/** A pure program that makes all the calls of the one analysed, and has all its solutions. */
final class Rules {
  static final String ENTRY = "$entry";

  /** A clause without control constructs or built-ins. */
  record Rule(Step.Call head, List<Step> body) {}

  final List<Rule> all;
  private final List<Indicator> predicates;
  private final List<Warning> warnings;

  Rules(List<Rule> all, List<Indicator> predicates, List<Warning> warnings) {
    this.all = all;
    this.predicates = predicates;
    this.warnings = warnings;
  }

  /** The name here of a predicate of the program. It is no built-in's, and no helper's. */
  static String nameOf(Indicator predicate) {
    return "program:" + predicate.name().name();
  }

  /** The program's predicates that the rules stand for, in its order. */
  List<Indicator> predicates() {
    return predicates;
  }

  List<Warning> warnings() {
    return warnings;
  }
}

package org.tclp.horn.internal.bugs;

import java.util.List;

/** A tree of rules, by their numbers. Trees share their subtrees, and compare by identity. */
final class Derivation {
  final int rule;
  final List<Derivation> premises;
  final int height;

  Derivation(int rule, List<Derivation> premises) {
    this.rule = rule;
    this.premises = premises;
    int tallest = 0;
    for (Derivation premise : premises) {
      tallest = Math.max(tallest, premise.height);
    }
    height = tallest + 1;
  }
}

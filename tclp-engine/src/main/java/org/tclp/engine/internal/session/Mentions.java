package org.tclp.engine.internal.session;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;

/** What the text of a program has that bears on whether it ends: numbers, and endless goals. */
final class Mentions {
  private static final Set<String> ENDLESS = Set.of("inf", "infinite", "repeat", "length");

  private final Set<Term> numbers = new HashSet<>();
  private Num largest = Rational.ZERO;
  private boolean hasEndlessGoal;

  Mentions(Database program) {
    Deque<Term> pending = new ArrayDeque<>();
    for (Predicate predicate : program.userPredicates()) {
      for (Clause clause : predicate.clauses()) {
        Collections.addAll(pending, clause.head());
        pending.push(clause.body());
        while (!pending.isEmpty()) {
          take(pending.pop(), pending);
        }
      }
    }
  }

  private void take(Term term, Deque<Term> pending) {
    if (term instanceof Struct struct) {
      Collections.addAll(pending, struct.args());
      take(struct.name(), pending);
    } else if (term instanceof Atom atom) {
      hasEndlessGoal |= ENDLESS.contains(atom.name());
    } else if (term instanceof Num number && numbers.add(number)) {
      double magnitude = Math.abs(number.doubleValue());
      if (magnitude > largest.doubleValue() && Double.isFinite(magnitude)) {
        largest = number.exact().abs();
      }
    }
  }

  boolean has(Num number) {
    return numbers.contains(number);
  }

  Num largest() {
    return largest;
  }

  boolean hasEndlessGoal() {
    return hasEndlessGoal;
  }
}

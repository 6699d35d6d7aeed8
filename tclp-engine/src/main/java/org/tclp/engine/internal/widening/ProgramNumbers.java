package org.tclp.engine.internal.widening;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;

/**
 * The numbers that a program mentions. There are finitely many, so a call can pass through them as
 * it does through atoms: they may be the names of nodes.
 */
final class ProgramNumbers {
  private final Database database;
  private @Nullable Set<Term> numbers;

  ProgramNumbers(Database database) {
    this.database = database;
  }

  boolean contains(Num number) {
    if (numbers == null) {
      numbers = collect();
    }
    return numbers.contains(number);
  }

  private Set<Term> collect() {
    Set<Term> found = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>();
    for (Predicate predicate : database.userPredicates()) {
      for (Clause clause : predicate.clauses()) {
        Collections.addAll(pending, clause.head());
        for (Term next = clause.body(); next != null; next = pending.poll()) {
          if (next instanceof Struct struct) {
            Collections.addAll(pending, struct.args());
          } else if (next instanceof Num) {
            found.add(next);
          }
        }
      }
    }
    return found;
  }
}

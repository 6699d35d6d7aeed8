package org.tclp.engine.internal.machine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.Place;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;

/** Compiles control constructs that are met at run time. Goals of one outline share their code. */
final class MetaCalls {
  private static final int MOST_KEPT = 512;

  private final Database database;
  private final Map<Term, Clause> compiled = new HashMap<>();

  MetaCalls(Database database) {
    this.database = database;
  }

  /** The clause for a goal. The values for its head are added to {@code arguments}. */
  Clause clauseFor(Term goal, List<Term> arguments) {
    Term outline = outline(goal, arguments);
    Clause clause = compiled.get(outline);
    if (clause == null) {
      Term[] head = new Term[arguments.size()];
      Arrays.setAll(head, unused -> new Var());
      clause =
          Compiler.compile(
              head,
              Terms.substitute(outline, head),
              database,
              false,
              Place.UNKNOWN,
              unused -> Place.UNKNOWN);
      if (compiled.size() == MOST_KEPT) {
        compiled.clear();
      }
      compiled.put(outline, clause);
    }
    return clause;
  }

  /** The goal with slots for its data, which may be large and is not looked into. */
  private static Term outline(Term goal, List<Term> data) {
    Construct construct = Construct.of(goal);
    if (construct == Construct.AND) {
      List<Term> goals = Terms.conjuncts(goal);
      goals.replaceAll(part -> outline(part, data));
      return Terms.conjunction(goals);
    }
    if (!(goal instanceof Struct struct)) {
      return goal instanceof Var ? slotFor(goal, data) : goal;
    }
    boolean control =
        construct == Construct.OR || construct == Construct.IF || construct == Construct.SOFT_IF;
    Term[] parts = struct.args();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = control ? outline(parts[i], data) : slotFor(parts[i], data);
    }
    return new Struct(struct.name(), parts);
  }

  private static Slot slotFor(Term value, List<Term> data) {
    data.add(value);
    return Slot.of(data.size() - 1);
  }
}

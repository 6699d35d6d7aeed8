package org.tclp.cli.internal.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/**
 * What is left of an answer when others are taken away. Several answers may cover it where no
 * single one does: {@code X #> 0} is {@code X #> 0, X #< 5} and {@code X #>= 5}.
 */
final class Remainder {
  private static final Map<String, List<String>> OPPOSITES =
      Map.of(
          "#=", List.of("#<", "#>"),
          "#\\=", List.of("#="),
          "#<", List.of("#>="),
          "#=<", List.of("#>"),
          "#>", List.of("#=<"),
          "#>=", List.of("#<"));

  private final Engine engine;
  private final Term values;
  private final List<Term> constraints;
  private final Set<Term> numeric = new HashSet<>();

  Remainder(Engine engine, Answer answer) {
    this.engine = engine;
    values = values(answer);
    constraints = answer.constraints();
    for (Term goal : constraints) {
      if (goal instanceof Struct struct && struct.name().name().startsWith("#")) {
        numeric.addAll(slots(goal));
      }
    }
  }

  /**
   * Whether the others, none of which covers the answer alone, do so together.
   *
   * @throws ProgramException if that rests on a constraint that has no opposite
   */
  boolean isEmptyWithout(List<Answer> others) {
    if (constraints.isEmpty()) {
      return false;
    }
    List<Term> goals = new ArrayList<>(constraints);
    int overlapping = 0;
    boolean exact = true;
    for (Answer other : others) {
      if (overlaps(other)) {
        overlapping++;
        Term outside = outside(other);
        exact &= outside != null;
        goals.add(outside == null ? Atom.TRUE : outside);
      }
    }
    if (overlapping < 2) {
      return false;
    }
    boolean empty = !isSatisfiable(goals);
    if (!empty && !exact) {
      throw ProgramException.undecided("the answers cannot be compared");
    }
    return empty;
  }

  private boolean overlaps(Answer other) {
    List<Term> goals = new ArrayList<>(other.constraints());
    goals.add(values(other));
    Map<Term, Term> fresh = new HashMap<>();
    goals.replaceAll(
        goal ->
            Terms.replace(
                goal,
                leaf ->
                    leaf instanceof Slot ? fresh.computeIfAbsent(leaf, key -> new Var()) : leaf));
    goals.add(0, Struct.of("=", values, goals.remove(goals.size() - 1)));
    goals.addAll(constraints);
    return isSatisfiable(goals);
  }

  /** A goal for the solutions that the other answer lacks, or null if there is no such goal. */
  private @Nullable Term outside(Answer other) {
    Map<Term, Term> image = new HashMap<>();
    List<Term> conditions = new ArrayList<>();
    if (!match(values(other), image, conditions)) {
      return null;
    }
    for (Term goal : other.constraints()) {
      if (!slots(goal).stream().map(image::get).allMatch(this::isNumeric)) {
        return null;
      }
      conditions.add(Terms.replace(goal, leaf -> image.getOrDefault(leaf, leaf)));
    }
    Term outside = Atom.of("fail");
    for (Term condition : conditions) {
      if (!(condition instanceof Struct relation)
          || !OPPOSITES.containsKey(relation.name().name())) {
        return null;
      }
      for (String opposite : OPPOSITES.getOrDefault(relation.name().name(), List.of())) {
        outside = Struct.of(";", Struct.of(opposite, relation.args()), outside);
      }
    }
    return outside;
  }

  /** Maps the pattern's slots onto this answer's values, given some equations between numbers. */
  private boolean match(Term pattern, Map<Term, Term> image, List<Term> equations) {
    Deque<Term> pending = new ArrayDeque<>(List.of(pattern, values));
    while (!pending.isEmpty()) {
      Term general = pending.pop();
      Term specific = pending.pop();
      if (general instanceof Struct left && specific instanceof Struct right) {
        for (int i = 0; i < left.arity(); i++) {
          pending.push(right.arg(i));
          pending.push(left.arg(i));
        }
        continue;
      }
      Term wanted =
          general instanceof Slot ? image.computeIfAbsent(general, key -> specific) : general;
      if (!wanted.equals(specific)) {
        if (!isNumeric(wanted) || !isNumeric(specific)) {
          return false;
        }
        equations.add(Struct.of("#=", specific, wanted));
      }
    }
    return true;
  }

  private boolean isNumeric(@Nullable Term term) {
    return term instanceof Num || numeric.contains(term);
  }

  private boolean isSatisfiable(List<Term> goals) {
    try (Query query = engine.query(Terms.conjunction(goals), Map.of())) {
      return query.next().isPresent();
    }
  }

  private static Term values(Answer answer) {
    return Terms.list(answer.variables().stream().map(answer::get).toList());
  }

  private static Set<Term> slots(Term term) {
    return new HashSet<>(Terms.variables(term));
  }
}

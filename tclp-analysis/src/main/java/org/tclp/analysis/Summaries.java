package org.tclp.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;

/**
 * Sums up a predicate's tables in a few patterns. A constraint here is a list of goals in which
 * slot {@code i} is argument {@code i}; an engine of its own compares and joins them.
 */
final class Summaries implements AutoCloseable {
  private final Abstraction abstraction;
  private final Budget budget;
  private final Engine engine;
  private int joins;

  Summaries(Abstraction abstraction, Budget budget) {
    this.abstraction = abstraction;
    this.budget = budget;
    engine =
        budget.engine(
            Engine.builder()
                .domains(abstraction.domain())
                .set("answer-projection", "widen")
                .set("widen-delay", "1000000"));
    engine.load("join", ":- table join/2.");
  }

  List<Pattern> of(List<Table> tables, int arity) {
    if (!abstraction.isFinite()) {
      return List.of(pattern(tables, arity));
    }
    return mostGeneral(tables, arity).stream().map(one -> pattern(List.of(one), arity)).toList();
  }

  /** Leaves out covered calls. Most are made from answers that the fixpoint has since outgrown. */
  private List<Table> mostGeneral(List<Table> tables, int arity) {
    Map<Table, Answer> kept = new LinkedHashMap<>();
    for (Table table : tables) {
      Answer call = solve(constraint(table.call()), arity);
      if (kept.values().stream().noneMatch(other -> other.covers(call))) {
        kept.values().removeIf(call::covers);
        kept.put(table, call);
      }
    }
    return List.copyOf(kept.keySet());
  }

  private Pattern pattern(List<Table> tables, int arity) {
    List<Literal> calls = tables.stream().map(Table::call).toList();
    List<Literal> answers = tables.stream().flatMap(table -> table.answers().stream()).toList();
    return new Pattern(
        join(calls, arity),
        answers.isEmpty() ? Optional.empty() : Optional.of(join(answers, arity)));
  }

  /** The least constraint that covers the literals, without what holds of any terms. */
  private List<Term> join(List<Literal> literals, int arity) {
    if (arity == 0) {
      return List.of();
    }
    Term head = Struct.of("join", Rational.of(joins++), Struct.of("tuple", Slot.first(arity)));
    for (Literal literal : literals) {
      engine.addClause(Struct.of(":-", head, goal(constraint(literal), arity)));
    }
    Answer joined = only(head, arity);
    List<Term> values = joined.variables().stream().map(joined::get).toList();
    return essential(constraint(values, joined.constraints()), arity);
  }

  private List<Term> essential(List<Term> constraint, int arity) {
    Answer whole = solve(constraint, arity);
    List<Term> goals = new ArrayList<>(constraint);
    for (int i = goals.size() - 1; i >= 0; i--) {
      Term goal = goals.remove(i);
      if (!whole.covers(solve(goals, arity))) {
        goals.add(i, goal);
      }
    }
    return List.copyOf(goals);
  }

  private List<Term> constraint(Literal literal) {
    return constraint(Goals.arguments(literal.term()), literal.constraints());
  }

  /** Convex and Boolean projections are exact, so the goals have no hidden variable. */
  private List<Term> constraint(List<Term> arguments, List<Term> goals) {
    List<Term> constraint = new ArrayList<>();
    Map<Term, Term> positions = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Term argument = arguments.get(i);
      Term same = argument instanceof Slot ? positions.putIfAbsent(argument, Slot.of(i)) : argument;
      if (same != null) {
        constraint.add(abstraction.equal(Slot.of(i), same));
      }
    }
    for (Term goal : goals) {
      constraint.add(Terms.replace(goal, slot -> Objects.requireNonNull(positions.get(slot))));
    }
    return constraint;
  }

  private Answer solve(List<Term> constraint, int arity) {
    return only(goal(constraint, arity), arity);
  }

  private Term goal(List<Term> constraint, int arity) {
    List<Term> goals = new ArrayList<>();
    for (Term slot : Slot.first(arity)) {
      goals.addAll(abstraction.always(slot));
    }
    goals.addAll(constraint);
    return Terms.conjunction(goals);
  }

  private Answer only(Term goal, int arity) {
    List<Answer> answers = budget.solve(engine, goal, arity);
    if (answers.size() != 1) {
      throw new IllegalStateException("a pattern has " + answers.size() + " cases");
    }
    return answers.get(0);
  }

  @Override
  public void close() {
    engine.close();
  }
}

package org.tclp.analysis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Table;

/** Runs the abstract program, so that tabling computes its fixpoint. */
final class Interpreter {
  private final Abstraction abstraction;
  private final Budget budget;

  Interpreter(Abstraction abstraction, Budget budget) {
    this.abstraction = abstraction;
    this.budget = budget;
  }

  /** The patterns of each predicate that is called, or null if they were too hard to find. */
  @Nullable Map<Indicator, List<Pattern>> attempt(Rules rules, boolean passCalls) {
    try {
      return patterns(rules, passCalls);
    } catch (StoppedException e) {
      budget.checkSignal();
      return null;
    } catch (ProgramException e) {
      if (e.ball() instanceof Struct error
          && error.arg(0).equals(Struct.of("evaluation_error", Atom.of("undecided")))) {
        return null;
      }
      throw e;
    }
  }

  private Map<Indicator, List<Pattern>> patterns(Rules rules, boolean passCalls) {
    // A widened answer of a more general call would serve, but could be far less precise.
    Engine.Builder builder =
        Engine.builder()
            .domains(abstraction.domain())
            .set("calls", "equivalence")
            .set("call-projection", abstraction.isFinite() ? "precise" : "widen")
            .set("answer-projection", "widen")
            .set("widen-thresholds", "0,1");
    try (Engine engine = budget.engine(builder);
        Summaries summaries = new Summaries(abstraction, budget)) {
      load(engine, rules, passCalls);
      budget.solve(engine, AbstractClause.literal(Rules.ENTRY, List.of()), 0);
      Map<Indicator, List<Table>> tables =
          engine.tables().stream().collect(Collectors.groupingBy(Table::predicate));
      Map<Indicator, List<Pattern>> patterns = new LinkedHashMap<>();
      for (Indicator predicate : rules.predicates()) {
        List<Table> own =
            tables.get(AbstractClause.predicate(Rules.nameOf(predicate), predicate.arity()));
        if (own != null) {
          patterns.put(predicate, summaries.of(own, predicate.arity()));
        }
      }
      return patterns;
    }
  }

  private void load(Engine engine, Rules rules, boolean passCalls) {
    Set<Term> declarations = new LinkedHashSet<>();
    // Most facts of a predicate have the same abstraction.
    Set<Term> clauses = new LinkedHashSet<>();
    for (Rules.Rule rule : rules.all) {
      declarations.add(
          AbstractClause.predicate(rule.head().name(), rule.head().terms().size()).toTerm());
      clauses.add(AbstractClause.of(rule, abstraction, passCalls));
    }
    budget.solve(engine, Struct.of("table", Terms.list(List.copyOf(declarations))), 0);
    clauses.forEach(engine::addClause);
  }
}

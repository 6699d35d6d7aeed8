package org.tclp.horn.internal.bugs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Term;
import org.tclp.engine.Engine;
import org.tclp.horn.internal.model.Cover;
import org.tclp.horn.internal.program.Body;
import org.tclp.horn.internal.program.Run;
import org.tclp.horn.internal.program.Syntax;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Graph;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.search.Certificate;
import org.tclp.horn.internal.search.Search;
import org.tclp.horn.internal.smt.Problem;
import org.tclp.horn.internal.smt.Smt;

/**
 * Tables what the rules derive, breadth first and without widening, and starts again with each
 * batch of accelerated cycles. A table that completes with no query in it is a model.
 */
public final class Exploration implements Search {
  /** How many answers a round goes on for after it has learnt a rule, to learn others. */
  private static final int GRACE = 12;

  private static final String SEARCH =
      """
      :- table reached/2 as subsumptive.
      :- table state/1 as subsumptive.
      state(S) :- reached(_, S).
      reached(P, S) :- step(start, _, S, P).
      reached(P, S) :- reached(Q, T), step(T, Q, S, P).
      step(never, _, _, _) :- fail.
      whole(X) :-
          ( inf(X, L) -> Low is ceiling(L), X #>= Low ; true ),
          ( sup(X, H) -> High is floor(H), X #=< High ; true ).
      """;

  private final Problem problem;
  private final List<Rule> rules;
  private final Cycles cycles;
  private int highest;

  public Exploration(Problem problem) {
    this.problem = problem;
    rules = new ArrayList<>(problem.rules());
    cycles = new Cycles(rules);
    // With one goal in each body there is one consumer, which is fair without a limit.
    highest = rules.stream().allMatch(rule -> rule.body().size() <= 1) ? Integer.MAX_VALUE : 4;
  }

  @Override
  public @Nullable Certificate run(Smt smt, Cancellation cancellation) {
    while (true) {
      Round round = new Round(smt, cancellation);
      Engine.Builder engine =
          Engine.builder()
              .domains("rational,congruence")
              .domain(round.provenance)
              .set("call-projection", "none");
      try (Run run = new Run(engine, program(), cancellation)) {
        run.askAsFound("reached(P, S)", (values, goals) -> round.take(goals));
        if (round.refutation != null) {
          return round.refutation;
        }
        if (rules.size() == round.knownRules) {
          if (!round.provenance.hasCutOff()) {
            return model(run, smt);
          }
          highest += highest / 2;
        }
      }
    }
  }

  /** The most general answers of a complete table, unless a query can hold of them. */
  private @Nullable Certificate model(Run run, Smt smt) {
    Cover cover = new Cover();
    for (Predicate predicate : new Graph(rules).predicates()) {
      String state = Syntax.term(Syntax.name(predicate), Syntax.variables("V", predicate.arity()));
      run.collect("state(" + state + ")", predicate, cover);
    }
    return problem.rules().stream().anyMatch(rule -> rule.isQuery() && cover.admits(smt, rule))
        ? null
        : new Certificate.Invariants(List.of(cover));
  }

  private String program() {
    StringBuilder text = new StringBuilder(SEARCH);
    // The latest rules go first: their answers cover those of the cycles that they stand for.
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule essence = rules.get(i).essence();
      text.append(essence == null ? "" : step(i, essence));
    }
    return text.toString();
  }

  private static String step(int number, Rule rule) {
    Body body = new Body(rule.reals(), true);
    List<String> premises = Syntax.variables("Q", rule.body().size());
    String first = "start";
    for (int i = 0; i < premises.size(); i++) {
      String state = state(rule.body().get(i), body);
      if (i == 0) {
        first = state;
      } else {
        body.add("reached(Q" + i + ", " + state + ")");
      }
    }
    body.require(rule.constraints());
    for (int v = rule.inputs(); v < rule.variables(); v++) {
      if (!rule.reals().get(v)) {
        body.add("whole(V" + v + ")");
      }
    }
    String state = state(rule.head(), body);
    body.add("derived(P, " + number + ", " + premises + ")");
    return body.under(Syntax.term("step", List.of(first, "Q0", state, "P")));
  }

  private static String state(Goal goal, Body body) {
    return Syntax.term(Syntax.name(goal.predicate()), body.arguments(goal));
  }

  /** One run of the engine, on the rules that are known at its start. */
  private final class Round {
    final int knownRules = rules.size();
    final Provenance provenance = new Provenance(highest, rule -> rules.get(rule).isQuery());

    @Nullable Certificate refutation;
    private final Smt smt;
    private final Cancellation cancellation;
    private int grace = GRACE;

    Round(Smt smt, Cancellation cancellation) {
      this.smt = smt;
      this.cancellation = cancellation;
    }

    /** Takes an answer, and says whether to go on. */
    boolean take(List<Term> goals) {
      Derivation derivation = provenance.in(goals);

      if (rules.get(derivation.rule).isQuery()) {
        refutation = replay(derivation).refutation();
        return refutation == null;
      }

      cycles.inspect(derivation, smt, this::replay);
      return rules.size() == knownRules || grace-- > 0;
    }

    private Replay replay(Derivation derivation) {
      return new Replay(smt, derivation, rule -> Instance.of(smt, rules.get(rule)), cancellation);
    }
  }
}

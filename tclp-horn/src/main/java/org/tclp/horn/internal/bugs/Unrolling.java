package org.tclp.horn.internal.bugs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Engine;
import org.tclp.horn.internal.program.Body;
import org.tclp.horn.internal.program.FormulaWriter;
import org.tclp.horn.internal.program.Run;
import org.tclp.horn.internal.program.Syntax;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.search.Certificate;
import org.tclp.horn.internal.search.Search;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Problem;
import org.tclp.horn.internal.smt.Smt;

/**
 * Resolves from the queries down, to ever greater depths, on a Z3 domain. That domain takes a wide
 * clause as it is, and is exact on integers.
 */
public final class Unrolling implements Search {
  private final Problem problem;
  private int depth = 2;

  public Unrolling(Problem problem) {
    this.problem = problem;
  }

  @Override
  public @Nullable Certificate run(Smt smt, Cancellation cancellation) {
    List<Clause> wide = problem.wideClauses(smt);
    Text text = new Text();
    problem.rules().forEach(text::add);
    wide.forEach(text::add);
    if (text.reals && text.integers) {
      return null;
    }
    int narrow = problem.rules().size();
    IntFunction<Instance> instantiate =
        i ->
            i < narrow
                ? Instance.of(smt, problem.rules().get(i))
                : Instance.of(smt, wide.get(i - narrow));
    Engine.Builder engine = Engine.builder().domains(text.reals ? "z3-real" : "z3-int");
    try (Run run = new Run(engine, text.toString(), cancellation)) {
      List<Derivation> found = new ArrayList<>();
      // A derivation never needs more levels than there are predicates, unless some recurse.
      for (; found.isEmpty() && depth < Short.MAX_VALUE; depth += depth / 2) {
        run.ask(
            "proof(" + depth + ", P)", (values, goals) -> !found.add(derivation(values.get(0))));
      }
      return found.isEmpty()
          ? null
          : new Replay(smt, found.get(0), instantiate, cancellation).refutation();
    }
  }

  /** The recursion is no deeper than the search was. */
  private static Derivation derivation(Term proof) {
    Struct node = (Struct) proof;
    List<Derivation> premises = new ArrayList<>();
    Terms.elements(node.arg(1)).forEach(premise -> premises.add(derivation(premise)));
    return new Derivation((int) ((Rational) node.arg(0)).longValue(), premises);
  }

  /** The program: {@code proves(State, Depth, Proof)} has a clause for each rule or wide clause. */
  private static final class Text {
    private final StringBuilder facts = new StringBuilder();
    private final StringBuilder others = new StringBuilder();
    private int count;
    boolean reals;
    boolean integers;

    void add(Rule rule) {
      Body body = new Body(rule.reals(), false);
      body.require(rule.constraints());
      List<String> states = new ArrayList<>();
      for (Goal goal : rule.body()) {
        states.add(Syntax.term(Syntax.name(goal.predicate()), body.arguments(goal)));
      }
      String head = Syntax.term(Syntax.name(rule.head().predicate()), body.arguments(rule.head()));
      add(head, body, states);
      reals |= !rule.reals().isEmpty();
    }

    void add(Clause clause) {
      FormulaWriter writer = new FormulaWriter(clause);
      List<String> states = new ArrayList<>();
      for (Call call : clause.body()) {
        states.add(Syntax.term(Syntax.name(call.predicate()), writer.arguments(call)));
      }
      String head =
          Syntax.term(Syntax.name(clause.head().predicate()), writer.arguments(clause.head()));
      Body body = new Body(new BitSet(), false);
      if (!writer.conjuncts().isEmpty()) {
        body.add("(" + String.join(") #/\\ (", writer.conjuncts()) + ")");
      }
      add(head, body, states);
      reals |= writer.hasReals();
      integers |= writer.hasIntegers();
    }

    private void add(String head, Body body, List<String> states) {
      for (int i = 0; i < states.size(); i++) {
        body.add("below(" + states.get(i) + ", D, P" + i + ")");
      }
      String proof = "by(" + count++ + ", " + Syntax.variables("P", states.size()) + ")";
      (states.isEmpty() ? facts : others)
          .append(body.under(Syntax.term("proves", List.of(head, "D", proof))));
    }

    @Override
    public String toString() {
      return """
          proof(D, P) :- proves(violated, D, P).
          below(S, D, P) :- D > 0, E is D - 1, proves(S, E, P).
          proves(never, _, _) :- fail.
          """
          + facts
          + others;
    }
  }
}

package org.tclp.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.StepListener;
import org.tclp.engine.event.Table;

/**
 * A listener that keeps how each answer of each table was first derived, even one that is later
 * removed. Of an answer that had delays, it keeps a derivation whose delays did not turn out false.
 * The engine must evaluate top-down.
 */
public final class Prover implements StepListener {
  private final Map<Table, Map<Integer, Branch.Derivation>> derivations = new HashMap<>();

  /** For an answer that had delays, the true one that took its place. */
  private final Map<Cause, Cause> proved = new HashMap<>();

  private @Nullable Branch branch;

  /** A prover for one engine. */
  public Prover() {}

  @Override
  public void follow(Branch view) {
    branch = view;
  }

  @Override
  public void answerSaved(Table generator, int answer) {
    derivations.computeIfAbsent(generator, unused -> new HashMap<>(2)).put(answer, derivation());
  }

  @Override
  public void answerRederived(Table generator, int answer) {
    answerSaved(generator, answer);
  }

  @Override
  public void answerRemoved(Table generator, int answer, int coveredBy) {
    if (generator.isUndefined(answer) && !generator.isUndefined(coveredBy)) {
      proved.put(new Cause.Answer(generator, answer), new Cause.Answer(generator, coveredBy));
    }
  }

  /** The proof of the answer that a query has just given. */
  public Proof proof() {
    Branch.Derivation derivation = derivation();
    return new Proof(derivation.steps(), derivation.names());
  }

  private Branch.Derivation derivation() {
    return Objects.requireNonNull(branch, "no engine has this listener").derivation();
  }

  /** The lemma that a step of a proof rests on. */
  public Proof.Lemma lemma(Cause.Answer premise, Engine engine) {
    Branch.Derivation derivation =
        Objects.requireNonNull(
            derivations.getOrDefault(premise.generator(), Map.of()).get(premise.number()));
    Literal answer = premise.generator().answer(premise.number());
    List<Term> constraints = answer.constraints();
    Map<Term, Term> values = match(derivation.root(), answer.term());
    int used =
        Terms.variables(Terms.list(constraints, answer.term())).stream()
            .mapToInt(slot -> ((Slot) slot).index() + 1)
            .max()
            .orElse(0);
    UnaryOperator<Term> instance =
        slot ->
            values != null && values.containsKey(slot)
                ? values.get(slot)
                : Slot.of(used + ((Slot) slot).index());
    Map<Term, String> names = new HashMap<>();
    derivation.names().forEach((slot, name) -> names.putIfAbsent(instance.apply(slot), name));
    List<Branch.Step> steps = new ArrayList<>();
    for (Branch.Step step : derivation.steps()) {
      Cause cause = proved.getOrDefault(step.cause(), step.cause());
      steps.add(new Branch.Step(step.depth(), Terms.replace(step.goal(), instance), cause));
    }
    return new Proof.Lemma(
        answer.term(),
        constraints,
        new Proof(steps, names),
        values != null && !engine.mayBeUnsound());
  }

  /** The values of the pattern's slots that make it the term, or null if there are none. */
  private static @Nullable Map<Term, Term> match(Term pattern, Term term) {
    Map<Term, Term> values = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(pattern, term));
    while (!pending.isEmpty()) {
      Term general = pending.pop();
      Term specific = pending.pop();
      if (general != specific
          && general instanceof Struct left
          && specific instanceof Struct right
          && left.is(right.name(), right.arity())) {
        for (int i = 0; i < left.arity(); i++) {
          pending.push(right.arg(i));
          pending.push(left.arg(i));
        }
      } else if (!(general instanceof Slot
              ? values.computeIfAbsent(general, slot -> specific)
              : general)
          .equals(specific)) {
        return null;
      }
    }
    return values;
  }
}

package org.tclp.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;

/**
 * Why an answer holds: the goals that were solved for it. A tabled goal rests on a lemma, which is
 * an answer of a table with a proof of its own. No lemma rests on itself, so every proof is finite.
 * Only the negations in an undefined one lead back to it, through {@link
 * Cause.Negation#undefined()}.
 *
 * @param steps in order, each followed by the steps of its body, which are one deeper
 * @param names for the slots of the steps
 */
public record Proof(List<Branch.Step> steps, Map<Term, String> names) {
  /**
   * An answer of a table, and its proof. They share their slots: each solution of the claim can be
   * extended to one that satisfies all the steps.
   *
   * @param claim the answer's term
   * @param constraints the answer's constraints
   * @param isExact false if the table changed what the steps prove, by an approximation or by
   *     combining it with other answers
   */
  public record Lemma(Term claim, List<Term> constraints, Proof proof, boolean isExact) {}

  /** The answers of tables that its steps use, in order. */
  public List<Cause.Answer> premises() {
    List<Cause.Answer> premises = new ArrayList<>();
    for (Branch.Step step : steps) {
      if (step.cause() instanceof Cause.Answer answer) {
        premises.add(answer);
      }
    }
    return premises;
  }
}

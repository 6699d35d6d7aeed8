package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tclp.api.term.Struct;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;

/** The proofs of random programs with loops through negation use only what holds in the end. */
class NegativeProofsTest {
  private static final int ATOMS = 6;
  private final Set<Cause.Answer> checked = new HashSet<>();
  private int delaysThatCameTrue;
  private int undefinedLemmas;

  private static String program(Random random) {
    StringBuilder text = new StringBuilder(":- table p/1. :- discontiguous p/1.\n");
    for (int rule = 0; rule < 2 * ATOMS; rule++) {
      text.append("p(").append(random.nextInt(ATOMS)).append(") :- true");
      for (int goals = 1 + random.nextInt(2); goals > 0; goals--) {
        text.append(
            (random.nextInt(3) == 0 ? ", p(%d)" : ", tnot(p(%d))")
                .formatted(random.nextInt(ATOMS + 1)));
      }
      text.append(".\n");
    }
    return text.toString();
  }

  @Test
  void eachStepHasTheTruthThatItClaims() {
    for (int seed = 0; seed < 150; seed++) {
      Prover prover = new Prover();
      String program = program(new Random(seed));
      try (Engine engine = Engine.builder().listener(prover).build()) {
        engine.load("random.pl", program);
        Map<String, Answer.Truth> model = new HashMap<>();
        List<Cause.Answer> roots = new ArrayList<>();
        for (Answer answer :
            engine.query(seed % 2 == 0 ? "p(X)" : "between(0, " + ATOMS + ", X), p(X)")) {
          model.put("p(" + answer.get("X") + ")", answer.truth());
          roots.addAll(prover.proof().premises());
        }
        Audit audit = new Audit(program, model, premise -> prover.lemma(premise, engine));
        roots.forEach(root -> audit.check(root, Set.of()));
      }
    }
    assertThat(delaysThatCameTrue).isGreaterThan(10);
    assertThat(undefinedLemmas).isGreaterThan(100);
  }

  private final class Audit {
    final String program;
    final Map<String, Answer.Truth> model;
    final Function<Cause.Answer, Proof.Lemma> lemmas;

    Audit(
        String program,
        Map<String, Answer.Truth> model,
        Function<Cause.Answer, Proof.Lemma> lemmas) {
      this.program = program;
      this.model = model;
      this.lemmas = lemmas;
    }

    /** The lemma must not be among those that rest on it. */
    void check(Cause.Answer premise, Set<Cause.Answer> above) {
      assertThat(above).as(program).doesNotContain(premise);
      if (!checked.add(premise)) {
        return;
      }
      Set<Cause.Answer> path = new HashSet<>(above);
      path.add(premise);
      Proof.Lemma lemma = lemmas.apply(premise);
      assertThat(lemma.proof().steps().get(0).goal()).as(program).isEqualTo(lemma.claim());
      boolean undefined = false;
      for (Branch.Step step : lemma.proof().steps()) {
        if (step.cause() instanceof Cause.Answer used) {
          check(used, path);
          undefined |= used.generator().isUndefined(used.number());
        } else if (step.cause() instanceof Cause.Negation negation) {
          boolean open = !negation.undefined().get().isEmpty();
          assertThat(model.get(((Struct) step.goal()).arg(0).toString()))
              .as(program)
              .isEqualTo(open ? Answer.Truth.UNDEFINED : null);
          undefined |= open;
          delaysThatCameTrue += negation.isDelayed() && !open ? 1 : 0;
        }
      }
      assertThat(model)
          .as(program)
          .containsEntry(
              lemma.claim().toString(), undefined ? Answer.Truth.UNDEFINED : Answer.Truth.TRUE);
      assertThat(premise.generator().isUndefined(premise.number()))
          .as(program)
          .isEqualTo(undefined);
      undefinedLemmas += undefined ? 1 : 0;
    }
  }
}

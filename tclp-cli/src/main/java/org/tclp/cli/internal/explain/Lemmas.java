package org.tclp.cli.internal.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.cli.internal.Watch;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.explain.Proof;
import org.tclp.explain.Prover;

/**
 * Puts proofs into words. Each lemma gets a number, and is proved only where it is first needed.
 */
final class Lemmas {
  private static final String UNDEFINED = "undefined";

  private final Prover prover;
  private final Engine engine;
  private final Watch watch;
  private final Map<Cause.Answer, Integer> numbers = new HashMap<>();
  private final Deque<Cause.Answer> unproved = new ArrayDeque<>();

  /** The first lemma that leaves a lemma undefined. */
  private final Map<Integer, Integer> doubts = new HashMap<>();

  Lemmas(Prover prover, Engine engine, Watch watch) {
    this.prover = prover;
    this.engine = engine;
    this.watch = watch;
  }

  /**
   * The proof of the answer that was just given, and then those of the new lemmas that it needs.
   */
  List<Argument> argue(Answer answer) {
    Proof proof = prover.proof();
    List<Argument> arguments = new ArrayList<>();
    String truth = answer.truth() == Answer.Truth.TRUE ? null : UNDEFINED;
    Argument main =
        new Argument(
            null, answer.toString(), true, false, truth, steps(proof, writer(proof)), null);
    arguments.add(main);
    while (!unproved.isEmpty()) {
      watch.check();
      Cause.Answer premise = unproved.remove();
      Proof.Lemma lemma = prover.lemma(premise, engine);
      Function<Term, String> writer = writer(lemma.proof());
      StringJoiner claim = new StringJoiner(", ").add(writer.apply(lemma.claim()));
      lemma.constraints().forEach(constraint -> claim.add(writer.apply(constraint)));
      boolean removed = premise.generator().isRemoved(premise.number());
      Argument argument =
          new Argument(
              numberOf(premise),
              claim.toString(),
              lemma.isExact(),
              removed,
              isUndefined(premise) ? UNDEFINED : null,
              steps(lemma.proof(), writer),
              null);
      argument.firstDoubt().ifPresent(doubt -> doubts.put(numberOf(premise), doubt));
      arguments.add(argument);
    }
    if (truth != null) {
      main.firstDoubt()
          .map(this::loopFrom)
          .ifPresent(loop -> arguments.set(0, main.withLoop(loop)));
    }
    return arguments;
  }

  /** Follows the doubts from a lemma until one comes again. */
  private @Nullable List<Integer> loopFrom(Integer start) {
    Set<Integer> path = new LinkedHashSet<>();
    Integer lemma = start;
    while (lemma != null && path.add(lemma)) {
      lemma = doubts.get(lemma);
    }
    List<Integer> lemmas = List.copyOf(path);
    return lemma == null ? null : lemmas.subList(lemmas.indexOf(lemma), lemmas.size());
  }

  private static boolean isUndefined(Cause.Answer premise) {
    return premise.generator().isUndefined(premise.number());
  }

  /** A slot that the program does not name is named after its number. */
  private Function<Term, String> writer(Proof proof) {
    return goal ->
        engine.write(goal, slot -> proof.names().getOrDefault(slot, "_G" + ((Slot) slot).index()));
  }

  private List<Argument.Step> steps(Proof proof, Function<Term, String> writer) {
    List<Argument.Step> steps = new ArrayList<>();
    for (Branch.Step step : proof.steps()) {
      String by = step.cause() instanceof Cause.Constraint ? "constraint" : "built-in";
      String place = null;
      Integer lemma = null;
      String table = null;
      List<Integer> undefined = List.of();
      if (step.cause() instanceof Cause.Clause clause) {
        by = clause.isFact() ? "fact" : "clause";
        place = clause.place().isKnown() ? clause.place().toString() : null;
      } else if (step.cause() instanceof Cause.Answer premise) {
        by = "lemma";
        lemma = numberOf(premise);
        undefined = isUndefined(premise) ? List.of(lemma) : undefined;
      } else if (step.cause() instanceof Cause.Negation negation) {
        by = "negation";
        table = negation.generator().call().toString();
        undefined =
            negation.undefined().get().stream()
                .map(answer -> numberOf(new Cause.Answer(negation.generator(), answer)))
                .toList();
      }
      steps.add(
          new Argument.Step(
              step.depth(),
              writer.apply(step.goal()),
              by,
              place,
              lemma,
              table,
              undefined.isEmpty() ? null : undefined));
    }
    return steps;
  }

  private Integer numberOf(Cause.Answer premise) {
    if (numbers.putIfAbsent(premise, numbers.size() + 1) == null) {
      unproved.add(premise);
    }
    return Objects.requireNonNull(numbers.get(premise));
  }
}

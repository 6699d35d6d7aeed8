package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.tclp.api.Place;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;

class ProverTest {
  private static final List<String> PREDICATES = List.of("p", "q", "e");

  private static Term operand(Random random) {
    return random.nextInt(5) == 0
        ? Rational.of(random.nextInt(Replay.MOST + 1))
        : Slot.of(random.nextInt(3));
  }

  /** The predicate e/2 has no table, so it calls only the two that have one. */
  private static List<Term> clause(Random random, String name, int calls) {
    List<Term> body = new ArrayList<>();
    for (int i = 0; i < calls; i++) {
      String callee = PREDICATES.get(random.nextInt(name.equals("e") ? 2 : 3));
      body.add(Struct.of(callee, operand(random), operand(random)));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      String relation = List.of("#=", "#<", "#=<", "#>=").get(random.nextInt(4));
      body.add(
          Struct.of(
              relation,
              operand(random),
              Struct.of("+", operand(random), Rational.of(random.nextInt(2)))));
    }
    Collections.shuffle(body, random);
    List<Term> clause = new ArrayList<>(List.of(Struct.of(name, operand(random), operand(random))));
    for (Term slot : Slot.first(3)) {
      clause.add(Struct.of("#>=", slot, Rational.of(0)));
      clause.add(Struct.of("#=<", slot, Rational.of(Replay.MOST)));
    }
    clause.addAll(body);
    return clause;
  }

  private static Map<Integer, List<Term>> program(Random random) {
    Map<Integer, List<Term>> byLine = new TreeMap<>();
    for (String name : PREDICATES) {
      for (int i = 0; i < 4; i++) {
        byLine.put(byLine.size() + 2, clause(random, name, i == 2 ? 0 : random.nextInt(3)));
      }
    }
    return byLine;
  }

  private static void load(Engine engine, Map<Integer, List<Term>> program) {
    StringJoiner text = new StringJoiner("\n").add(":- table p/2, q/2.");
    for (List<Term> clause : program.values()) {
      List<String> goals =
          clause.stream().map(goal -> engine.write(goal, slot -> "X" + slot)).toList();
      text.add(goals.get(0) + " :- " + String.join(", ", goals.subList(1, goals.size())) + ".");
    }
    engine.load("random.pl", text.toString());
  }

  @Test
  void proofsOfRandomProgramsReplayAgainstTheirClauses() {
    int lemmas = 0;
    int removed = 0;
    for (int seed = 0; seed < 40; seed++) {
      Map<Integer, List<Term>> program = program(new Random(seed));
      Prover prover = new Prover();
      Engine.Builder builder = Engine.builder().domains("difference").listener(prover);
      builder.set("calls", seed % 4 == 0 ? "equivalence" : "entailment");
      builder.set("call-projection", seed % 5 == 0 ? "none" : "precise");
      try (Engine engine = builder.build()) {
        load(engine, program);
        Replay replay = new Replay(program, premise -> prover.lemma(premise, engine));
        Query query = engine.query(seed % 2 == 0 ? "p(A, B)" : "e(A, B)");
        for (Answer answer : seed % 3 == 0 ? query.asFound() : query) {
          Term claim = Struct.of(seed % 2 == 0 ? "p" : "e", answer.get("A"), answer.get("B"));
          assertThat(replay.proves(prover.proof(), claim, answer.constraints()))
              .as("seed %d: %s", seed, answer)
              .isTrue();
        }
        lemmas += replay.checked.size();
        removed +=
            replay.checked.stream()
                .filter(used -> used.generator().isRemoved(used.number()))
                .count();
      }
    }
    assertThat(lemmas).isGreaterThan(60);
    assertThat(removed).as("lemmas that were used and later removed").isPositive();
  }

  @Test
  void theReplayRefusesAWrongProof() {
    Term head = Struct.of("e", Slot.of(0), Rational.of(1));
    Term bound = Struct.of("#=", Slot.of(0), Rational.of(2));
    Branch.Step use = new Branch.Step(0, head, new Cause.Clause(new Place("", 1, 1, ""), false));
    Proof proof =
        new Proof(List.of(use, new Branch.Step(1, bound, new Cause.Constraint())), Map.of());
    Replay replay = new Replay(Map.of(1, List.of(head, bound)), premise -> null);
    assertThat(replay.proves(proof, head, List.of(bound))).isTrue();
    assertThat(replay.proves(proof, head, List.of())).isFalse();
    assertThat(replay.proves(new Proof(List.of(use), Map.of()), head, List.of(bound))).isFalse();
  }

  @Test
  void anAnswerThatTheTableChangedIsNotExact() {
    Prover prover = new Prover();
    try (Engine engine = Engine.builder().listener(prover).build()) {
      engine.load(
          "join.pl", ":- table p(lattice(both/3)). p(1). p(2). both(A, B, C) :- C is A \\/ B.");
      assertThat(engine.query("p(X)").next().orElseThrow()).hasToString("X = 3");
      assertThat(prover.lemma(prover.proof().premises().get(0), engine).isExact()).isFalse();
    }
  }
}

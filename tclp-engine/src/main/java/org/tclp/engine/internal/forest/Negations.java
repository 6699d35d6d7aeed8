package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Bindings;

/**
 * The negations of a component's own tables. If each is a proposition, completion decides them by
 * simplifying the {@link Residue}. Otherwise the component is one round of the alternating
 * fixpoint, and is evaluated again until a round decides nothing new.
 */
final class Negations {
  private final Deque<SuspendedNegation> suspended = new ArrayDeque<>(1);
  private final List<Denial> delayed = new ArrayList<>();

  /** Whether the conditional answers and their derivations are not all there is to know. */
  boolean needsRounds;

  void suspend(SuspendedNegation negation) {
    suspended.add(negation);
  }

  @Nullable SuspendedNegation nextSuspended() {
    return suspended.poll();
  }

  void delay(Denial denial) {
    delayed.add(denial);
    needsRounds |= !denial.isProposition();
  }

  boolean hasDelayed() {
    return !delayed.isEmpty();
  }

  /** The larger of the two, with the content of both. */
  Negations mergedWith(Negations other) {
    if (other.suspended.size() + other.delayed.size() > suspended.size() + delayed.size()) {
      return other.mergedWith(this);
    }
    suspended.addAll(other.suspended);
    delayed.addAll(other.delayed);
    needsRounds |= other.needsRounds;
    return this;
  }

  /** Leaves the tables with their true and undefined answers. False if that takes another round. */
  boolean decide(List<Generator> members, Bindings bindings) {
    requireNoneGivenAway(members);
    if (needsRounds) {
      return delayed.stream().allMatch(denial -> denial.review(bindings) == Truth.UNDEFINED);
    }
    List<Condition> answers = new ArrayList<>();
    for (Generator member : members) {
      if (member.conditions != null) {
        answers.addAll(member.conditions.held());
      }
    }
    for (Denial denial : delayed) {
      denial.truth = Objects.requireNonNull(denial.review(bindings));
    }
    new Residue(answers, delayed).simplify();
    for (Condition answer : answers) {
      Objects.requireNonNull(answer.generator.conditions).apply(answer, bindings);
    }
    return true;
  }

  /**
   * The call graph keeps such tables from answering early, unless the loop is made of goals that it
   * cannot see.
   */
  private static void requireNoneGivenAway(List<Generator> members) {
    for (Generator member : members) {
      if (member.running().eagerCaller != null) {
        throw ProgramException.undecided(
            member.predicate()
                + " is in a loop through tnot/1, and cannot give answers as they are found; run without --max-answers");
      }
    }
  }
}

package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.store.Delays;

/**
 * The well-founded model of a component's conditional answers and delayed negations, as a
 * propositional program. Values spread along counters, in linear time. When they stop, the answers
 * that only support each other are false, and they spread again.
 */
final class Residue {
  private final List<Open> literals = new ArrayList<>();

  /** Those that were undefined when last looked at. */
  private final List<Condition> answers;

  /** By a literal's number: the rules and denials that have it in their body. */
  private final @Nullable Use[] uses;

  /**
   * By number: an answer's rules that may still fire, or a denial's answers that may still hold.
   */
  private final int[] alive;

  private final List<Rule> rules = new ArrayList<>();
  private final Deque<Open> decided = new ArrayDeque<>();

  private static final class Rule {
    final Condition head;

    /** Its number among the derivations of its head. */
    final int derivation;

    /** How many of its literals are not true yet. */
    int open;

    /**
     * How many of them are answers of this component; and of those, how many are not known to have
     * support.
     */
    int positive;

    int unsupported;
    boolean dead;

    Rule(Condition head, int derivation) {
      this.derivation = derivation;
      this.head = head;
    }
  }

  private record Use(@Nullable Rule rule, @Nullable Denial denial, @Nullable Use next) {}

  Residue(List<Condition> answers, List<Denial> denials) {
    this.answers = new ArrayList<>(answers);
    literals.addAll(answers);
    literals.addAll(denials);
    int count = 0;
    for (Open literal : literals) {
      literal.number = count++;
    }
    uses = new Use[count];
    alive = new int[count];
    for (Denial denial : denials) {
      for (Condition denied :
          denial.truth == Truth.UNDEFINED ? denial.answers() : List.<Condition>of()) {
        alive[denial.number]++;
        uses[denied.number] = new Use(null, denial, uses[denied.number]);
      }
    }
    for (Condition answer : answers) {
      for (int i = 0; i < answer.derivations.size(); i++) {
        add(new Rule(answer, i), answer.derivations.get(i));
      }
    }
  }

  private void add(Rule rule, Delays body) {
    rules.add(rule);
    for (Delays next = body; next != null; next = next.older()) {
      Open literal = (Open) next.newest();
      rule.dead |= literal.truth == Truth.FALSE;
      if (literal.truth == Truth.UNDEFINED) {
        rule.open++;
        // One without a number is of a complete table, and stays undefined.
        if (literal.number >= 0) {
          uses[literal.number] = new Use(rule, null, uses[literal.number]);
          rule.positive += literal instanceof Condition ? 1 : 0;
        }
      }
    }
    alive[rule.head.number] += rule.dead ? 0 : 1;
  }

  /** Sets the truth of each answer and denial. */
  void simplify() {
    for (Rule rule : rules) {
      if (!rule.dead && rule.open == 0) {
        decide(rule, Truth.TRUE);
      }
    }
    for (Condition answer : answers) {
      if (alive[answer.number] == 0) {
        decide(answer, Truth.FALSE);
      }
    }
    do {
      while (!decided.isEmpty()) {
        spread(decided.pop());
      }
      refuteUnfounded();
    } while (!decided.isEmpty());
    literals.forEach(literal -> literal.number = -1);
  }

  private void decide(Rule last, Truth truth) {
    if (last.head.truth == Truth.UNDEFINED) {
      last.head.support = last.derivation;
      decide(last.head, truth);
    }
  }

  private void decide(Open literal, Truth truth) {
    if (literal.truth == Truth.UNDEFINED) {
      literal.truth = truth;
      decided.push(literal);
    }
  }

  private void spread(Open literal) {
    boolean holds = literal.truth == Truth.TRUE;
    for (Use use = uses[literal.number]; use != null; use = use.next) {
      Rule rule = use.rule;
      if (use.denial != null) {
        if (holds || --alive[use.denial.number] == 0) {
          decide(use.denial, holds ? Truth.FALSE : Truth.TRUE);
        }
      } else if (rule != null && !rule.dead) {
        rule.dead = !holds;
        rule.positive -= literal instanceof Condition ? 1 : 0;
        if (holds ? --rule.open == 0 : --alive[rule.head.number] == 0) {
          decide(rule, literal.truth);
        }
      }
    }
  }

  private void refuteUnfounded() {
    answers.removeIf(answer -> answer.truth != Truth.UNDEFINED);
    rules.removeIf(rule -> rule.dead || rule.head.truth != Truth.UNDEFINED);
    BitSet supported = new BitSet();
    Deque<Rule> firing = new ArrayDeque<>();
    for (Rule rule : rules) {
      rule.unsupported = rule.positive;
      if (rule.unsupported == 0) {
        firing.push(rule);
      }
    }
    while (!firing.isEmpty()) {
      Rule fired = firing.pop();
      Condition head = fired.head;
      if (supported.get(head.number)) {
        continue;
      }
      head.support = fired.derivation;
      for (Use use = uses[head.number]; use != null; use = use.next) {
        Rule rule = use.rule;
        if (rule != null
            && !rule.dead
            && rule.head.truth == Truth.UNDEFINED
            && --rule.unsupported == 0) {
          firing.push(rule);
        }
      }
      supported.set(head.number);
    }
    answers.stream()
        .filter(answer -> !supported.get(answer.number))
        .forEach(answer -> decide(answer, Truth.FALSE));
  }
}

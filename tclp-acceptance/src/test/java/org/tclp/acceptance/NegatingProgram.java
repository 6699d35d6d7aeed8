package org.tclp.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.tclp.acceptance.RandomProgram.Call;
import org.tclp.acceptance.RandomProgram.Goal;
import org.tclp.acceptance.RandomProgram.Rule;

/**
 * A random program on {@code p0/2} to {@code p2/2} with loops through {@code tnot/1}, whose
 * variables lie between 0 and {@link #TOP}.
 */
record NegatingProgram(List<Rule> rules) {
  private static final int TOP = 3;
  private static final int PREDICATES = 3;

  /** What a negation finds in its variables. */
  enum Arguments {
    BOUND("between(0, " + TOP + ", %1$s)"),
    CONSTRAINED("%1$s #>= 0, %1$s #=< " + TOP);

    private final String range;

    Arguments(String range) {
      this.range = range;
    }

    /** The goal that gives a variable its range. */
    String of(String variable) {
      return range.formatted(variable);
    }
  }

  record Denial(Call call) implements Goal {
    @Override
    public boolean holds(int[] values, Set<List<Integer>> facts) {
      return !call.holds(values, facts);
    }

    @Override
    public String toString() {
      return "tnot(" + call + ")";
    }
  }

  static NegatingProgram draw(Random random) {
    List<Rule> rules = new ArrayList<>();
    for (int predicate = 0; predicate < PREDICATES; predicate++) {
      for (int calls : List.of(random.nextInt(2), 1, 1 + random.nextInt(2))) {
        int variables = 2 + random.nextInt(2);
        List<Goal> body = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
          Call call =
              new Call(
                  random.nextInt(PREDICATES), random.nextInt(variables), random.nextInt(variables));
          body.add(random.nextInt(3) == 0 ? call : new Denial(call));
        }
        for (int i = (calls == 0 ? 2 : 1) + random.nextInt(2); i > 0; i--) {
          body.add(RandomProgram.Language.DIFFERENCES.draw(random, variables));
        }
        Collections.shuffle(body, random);
        rules.add(new Rule(new Call(predicate, 0, 1), variables, body));
      }
    }
    return new NegatingProgram(rules);
  }

  String text(Arguments arguments) {
    StringJoiner text = new StringJoiner(".\n", "", ".\n").add(":- table p0/2, p1/2, p2/2");
    for (Rule rule : rules) {
      StringJoiner body = new StringJoiner(", ", rule.head() + " :- ", "");
      RandomProgram.NAMES
          .subList(0, rule.variables())
          .forEach(name -> body.add(arguments.of(name)));
      rule.body().forEach(goal -> body.add(goal.toString()));
      text.add(body.toString());
    }
    return text.add("sample(N) :- between(-1, " + (TOP + 1) + ", N)").toString();
  }

  /**
   * The instances of {@code p0(X, Y)}, or of its negation, that are not false, written as answers,
   * by Van Gelder's alternating fixpoint on the ground program.
   */
  Set<String> wellFoundedModel(boolean negated) {
    Set<List<Integer>> sure = Set.of();
    for (int before = -1; before < sure.size(); ) {
      before = sure.size();
      sure = consequences(consequences(sure));
    }
    Set<String> answers = new TreeSet<>();
    Set<List<Integer>> possible = consequences(sure);
    for (int x = 0; x <= TOP; x++) {
      for (int y = 0; y <= TOP; y++) {
        List<Integer> fact = List.of(0, x, y);
        boolean undefined = possible.contains(fact) && !sure.contains(fact);
        if (undefined || sure.contains(fact) != negated) {
          answers.add("X = " + x + ", Y = " + y + (undefined ? ", undefined" : ""));
        }
      }
    }
    return answers;
  }

  /** The least model, when negations are judged by the given facts. */
  private Set<List<Integer>> consequences(Set<List<Integer>> judge) {
    Set<List<Integer>> facts = new HashSet<>();
    int size = TOP + 1;
    for (int before = -1; before < facts.size(); ) {
      before = facts.size();
      for (int code = 0; code < size * size * size; code++) {
        int[] values = {code % size, code / size % size, code / size / size};
        for (Rule rule : rules) {
          if (rule.body().stream()
              .allMatch(goal -> goal.holds(values, goal instanceof Denial ? judge : facts))) {
            facts.add(rule.head().at(values));
          }
        }
      }
    }
    return facts;
  }
}

package org.tclp.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** A random tabled program on integer constants, with predicates {@code p0/2} to {@code p2/2}. */
record RandomProgram(List<Rule> rules, boolean bounded) {
  /** In a bounded program, each variable lies between 0 and this. */
  static final int TOP = 4;

  private static final int PREDICATES = 3;
  static final List<String> NAMES = List.of("X", "Y", "Z", "W");

  /** The constraints that a program may have. */
  enum Language {
    GAPS(EnumSet.complementOf(EnumSet.of(Relation.NOT_EQUAL))),
    CLOSED_DIFFERENCES(EnumSet.of(Relation.EQUAL, Relation.AT_MOST, Relation.AT_LEAST)),
    DIFFERENCES(EnumSet.complementOf(EnumSet.of(Relation.NOT_EQUAL))),
    DIFFERENCES_WITH_HOLES(EnumSet.allOf(Relation.class));

    private final List<Relation> relations;

    Language(Set<Relation> relations) {
      this.relations = List.copyOf(relations);
    }

    Comparison draw(Random random, int variables) {
      Relation relation = relations.get(random.nextInt(relations.size()));
      int left = random.nextInt(variables);
      if (random.nextInt(3) == 0) {
        return new Comparison(left, relation, -1, random.nextInt(TOP + 1));
      }
      int right = (left + 1 + random.nextInt(variables - 1)) % variables;
      int direction = (relation.holds(1) ? 1 : 0) - (relation.holds(-1) ? 1 : 0);
      int offset = this == GAPS ? direction * random.nextInt(3) : random.nextInt(5) - 2;
      return new Comparison(left, relation, right, offset);
    }
  }

  static RandomProgram draw(Random random, Language language, boolean bounded) {
    List<Rule> rules = new ArrayList<>();
    for (int predicate = 0; predicate < PREDICATES; predicate++) {
      for (int calls = 0; calls <= 2; calls++) {
        int variables = 2 + calls;
        List<Goal> body = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
          int callee = random.nextInt(PREDICATES);
          body.add(new Call(callee, random.nextInt(variables), random.nextInt(variables)));
        }
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
          body.add(language.draw(random, variables));
        }
        Collections.shuffle(body, random);
        rules.add(new Rule(new Call(predicate, 0, 1), variables, body));
      }
    }
    Collections.shuffle(rules.subList(0, 3), random);
    return new RandomProgram(rules, bounded);
  }

  String text() {
    StringJoiner text = new StringJoiner(".\n", "", ".\n").add(":- table p0/2, p1/2, p2/2");
    for (Rule rule : rules) {
      StringJoiner body = new StringJoiner(", ", rule.head + " :- ", "");
      for (String name : NAMES.subList(0, bounded ? rule.variables : 0)) {
        body.add(name + " #>= 0").add(name + " #=< " + TOP);
      }
      rule.body.forEach(goal -> body.add(goal.toString()));
      text.add(body.toString());
    }
    return text.toString();
  }

  /** The integer solutions of {@code p0(X, Y)} in a bounded program, by a naive ground fixpoint. */
  Set<String> solutionsByBruteForce() {
    Set<List<Integer>> facts = new HashSet<>();
    for (int before = -1; before < facts.size(); ) {
      before = facts.size();
      rules.forEach(rule -> rule.fire(new int[rule.variables], 0, facts));
    }
    return facts.stream()
        .filter(fact -> fact.get(0) == 0)
        .map(fact -> "X = " + fact.get(1) + ", Y = " + fact.get(2))
        .collect(Collectors.toSet());
  }

  record Rule(Call head, int variables, List<Goal> body) {
    void fire(int[] values, int assigned, Set<List<Integer>> facts) {
      if (assigned < variables) {
        for (values[assigned] = 0; values[assigned] <= TOP; values[assigned]++) {
          fire(values, assigned + 1, facts);
        }
      } else if (body.stream().allMatch(goal -> goal.holds(values, facts))) {
        facts.add(head.at(values));
      }
    }
  }

  interface Goal {
    boolean holds(int[] values, Set<List<Integer>> facts);
  }

  record Call(int predicate, int first, int second) implements Goal {
    List<Integer> at(int[] values) {
      return List.of(predicate, values[first], values[second]);
    }

    @Override
    public boolean holds(int[] values, Set<List<Integer>> facts) {
      return facts.contains(at(values));
    }

    @Override
    public String toString() {
      return "p" + predicate + "(" + NAMES.get(first) + ", " + NAMES.get(second) + ")";
    }
  }

  /** Compares a variable with another plus an offset, or with the offset if that one is -1. */
  record Comparison(int left, Relation relation, int right, int offset) implements Goal {
    @Override
    public boolean holds(int[] values, Set<List<Integer>> facts) {
      return relation.holds(values[left] - (right < 0 ? 0 : values[right]) - offset);
    }

    @Override
    public String toString() {
      String symbol = relation.between(Rational.ZERO, Rational.ZERO).name().name();
      String base = right < 0 ? "" : NAMES.get(right) + " + ";
      return NAMES.get(left) + " " + symbol + " " + base + offset;
    }
  }
}

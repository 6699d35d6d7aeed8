package org.tclp.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A random tabled program in which terms, {@code dif/2} and numbers meet. Numbers are bounded and
 * no term can grow, so it has finitely many calls and answers.
 */
final class MixedProgram {
  /** The constraints that it may have. Each language has those before it. */
  enum Language {
    GAPS,
    DIFFERENCES,
    /** With {@code #\=} and {@code dif/2}, so that one answer may be split into several. */
    HOLES
  }

  /** The values at which the answers to a query are compared. */
  static final String SAMPLES =
      "sample(-1). sample(0). sample(1r2). sample(1). sample(2). sample(5r2). sample(3). "
          + "sample(a). sample(b). sample(c). sample(f(0)). sample(f(1)). sample(f(3)).\n";

  private static final List<String> NUMERIC = List.of("I", "J", "K");

  final String text;

  /** A goal on the variables X and Y. */
  final String query;

  private final Random random;
  private final Language language;

  MixedProgram(Random random, Language language) {
    this.random = random;
    this.language = language;
    StringBuilder program = new StringBuilder(":- table p/2, q/2, r/2.\n").append(SAMPLES);
    program.append("link(a, 1). link(1, 2). link(2, a). link(V, V).\n");
    for (String name : List.of("p", "q", "r")) {
      List<String> rules = new ArrayList<>();
      for (int calls : new int[] {0, 0, 1, 1 + random.nextInt(2)}) {
        rules.add(rule(name, calls));
      }
      Collections.shuffle(rules, random);
      rules.forEach(program::append);
    }
    text = program.toString();
    query =
        pick("", "", "X #>= 1, ", "X #>= 0, Y #=< 3, X #< Y, ", "X = 1, ", "X = Y, ", "Y = f(_), ")
            + pick("p(X, Y)", "p(X, Y)", "q(X, _), p(X, Y)");
  }

  private String rule(String name, int calls) {
    List<String> body = new ArrayList<>();
    for (int i = 0; i < calls; i++) {
      String call = literal(pick("p", "q", "r"));
      body.add(random.nextInt(5) == 0 ? "(" + call + " ; " + filter() + ")" : call);
    }
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      body.add(filter());
    }
    Collections.shuffle(body, random);
    String head = literal(name);
    String goals = String.join(", ", body);
    StringBuilder rule = new StringBuilder(head).append(" :- ");
    for (String variable : NUMERIC) {
      if ((head + goals).contains(variable)) {
        rule.append(variable).append(" #>= 0, ").append(variable).append(" #=< 3, ");
      }
    }
    return rule.append(goals).append(".\n").toString();
  }

  private String literal(String name) {
    return name + "(" + term() + ", " + term() + ")";
  }

  private String filter() {
    return switch (random.nextInt(8)) {
      case 0 -> literal("link");
      case 1 -> pick("U", "V") + " = " + term();
      case 2, 3 -> language == Language.HOLES ? literal("dif") : comparison();
      default -> comparison();
    };
  }

  private String comparison() {
    int left = random.nextInt(NUMERIC.size());
    String other = NUMERIC.get((left + 1 + random.nextInt(2)) % NUMERIC.size());
    String right =
        switch (random.nextInt(language.ordinal() + 3)) {
          case 0 -> pick(" #< ", " #> ", " #=< ", " #>= ") + (1 + random.nextInt(2));
          case 1 -> pick(" #< ", " #=< ", " #= ") + other;
          case 2 -> " + 1 #=< " + other;
          case 3 -> pick(" #= ", " #=< ") + other + " + 1";
          default -> " #\\= " + pick(other, "1");
        };
    return NUMERIC.get(left) + right;
  }

  private String term() {
    return pick("I", "I", "I", "J", "J", "J", "K", "U", "U", "V", "a", "1", "f(I)");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Override
  public String toString() {
    return text + "?- " + query + ".";
  }
}

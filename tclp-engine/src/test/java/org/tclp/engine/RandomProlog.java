package org.tclp.engine;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Writes programs with every kind of head and goal. A predicate calls only earlier ones, so all
 * end.
 */
final class RandomProlog {
  private static final List<String> VARIABLES = List.of("A", "B", "C", "D", "E", "_");
  private static final List<String> CONSTANTS =
      List.of("a", "b", "c", "[]", "0", "1", "2", "2.0", "1r2", "0.5", "\"s\"", "f(a)", "[1, 2]");
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "3", "-7", "63", "1.5", "9223372036854775807");
  private static final List<String> FUNCTIONS = List.of("+", "-", "*", "//", "mod", "/", ">>");
  private static final List<String> COMPARISONS = List.of("<", "=<", ">", ">=", "=:=", "=\\=");

  private final Random random;

  RandomProlog(Random random) {
    this.random = random;
  }

  /** Defines {@code p0/3} and so on. Each goal has a line of its own, so places tell them apart. */
  String program(int predicates) {
    StringBuilder text = new StringBuilder("n(0). n(2). n(5).\n");
    for (int level = 0; level < predicates; level++) {
      int clauses = 1 + random.nextInt(random.nextInt(5) == 0 ? 12 : 4);
      for (int i = 0; i < clauses; i++) {
        text.append(call(level));
        text.append(random.nextInt(4) == 0 ? "" : " :-\n" + body(level, 2)).append(".\n");
      }
    }
    return text.toString();
  }

  String call(int level) {
    return "p" + level + "(" + term(2) + ", " + term(random.nextInt(6)) + ", " + term(0) + ")";
  }

  private String body(int level, int depth) {
    StringJoiner goals = new StringJoiner(",\n");
    for (int i = random.nextInt(depth + 1); i >= 0; i--) {
      goals.add(depth > 0 && random.nextInt(3) == 0 ? control(level, depth - 1) : goal(level));
    }
    return goals.toString();
  }

  private String control(int level, int depth) {
    String first = "(" + body(level, depth) + ")";
    String second = body(level, depth);
    return switch (random.nextInt(9)) {
      case 0, 1 -> "(" + first + " ; " + second + ")";
      case 2, 3, 4 -> "(" + first + " -> " + second + " ; " + body(level, depth) + ")";
      case 5 -> "(" + first + " *-> " + second + " ; " + body(level, depth) + ")";
      case 6 -> "\\+ " + first;
      case 7 -> "findall(" + term(1) + ", " + first + ", " + any(VARIABLES) + ")";
      default -> "catch(" + first + ", " + term(1) + ", (" + second + "))";
    };
  }

  private String goal(int level) {
    String variable = any(VARIABLES);
    return switch (random.nextInt(level == 0 ? 14 : 20)) {
      case 0, 1 -> "!";
      case 2, 3 -> variable + " = " + term(2);
      case 4 -> variable + any(List.of(" \\= ", " == ", " \\== ")) + term(1);
      case 5 -> any(List.of("var", "nonvar", "atom", "integer", "compound")) + "(" + variable + ")";
      case 6 -> expression(1) + " " + any(COMPARISONS) + " " + expression(1);
      case 7 -> variable + " is " + expression(2);
      case 8, 9 -> "n(" + variable + ")";
      case 10 -> any(List.of("true", "fail", "throw(f(A))", "undefined_here(A)", "call(n, B)"));
      case 11 ->
          any(
              List.of(
                  "member(A, [1, f(B)])",
                  "functor(C, g, 2)",
                  "atom_length(D, E)",
                  "sum_list([A], B)"));
      case 12 -> "dif(" + variable + ", " + term(1) + ")";
      case 13 -> variable + " #> 1";
      default -> call(random.nextInt(level));
    };
  }

  private String expression(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return random.nextInt(4) == 0 ? any(VARIABLES) : any(NUMBERS);
    }
    return "(" + expression(depth - 1) + " " + any(FUNCTIONS) + " " + expression(depth - 1) + ")";
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 11)) {
      case 0, 1 -> any(CONSTANTS);
      case 7 -> "f(" + term(depth - 1) + ")";
      case 8, 9 -> "[" + term(depth - 1) + "|" + term(depth - 1) + "]";
      case 10 -> "h(" + term(depth - 1) + ", " + term(0) + ", " + term(0) + ")";
      default -> any(VARIABLES);
    };
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

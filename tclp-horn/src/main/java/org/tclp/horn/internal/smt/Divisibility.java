package org.tclp.horn.internal.smt;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.horn.internal.smt.Scanner.Span;

/**
 * Z3's parser lacks SMT-LIB's {@code (_ divisible n)}. Each one is replaced by a defined function,
 * in place, so that every other token keeps its line and column.
 */
final class Divisibility {
  /** SMT-LIB reserves the symbols that start with this sign for solvers. */
  private static final String PREFIX = "@d";

  private final Scanner scanner;
  private final char[] text;
  private final Map<String, String> functions = new LinkedHashMap<>();

  /** Rewrites the commands of a text. */
  Divisibility(Scanner scanner, String text, List<Span> commands) {
    this.scanner = scanner;
    this.text = text.toCharArray();
    if (text.contains("divisible")) {
      commands.forEach(command -> rewrite(scanner.tokens(command)));
    }
  }

  private void rewrite(List<Span> tokens) {
    for (int i = 0; i + 4 < tokens.size(); i++) {
      if (is(tokens.get(i), "(")
          && is(tokens.get(i + 1), "_")
          && is(tokens.get(i + 2), "divisible")) {
        String divisor = scanner.text(tokens.get(i + 3));
        if (!divisor.matches("[1-9][0-9]*") || !is(tokens.get(i + 4), ")")) {
          throw scanner.error(tokens.get(i + 3).start(), "divisible takes one positive numeral");
        }
        tokens
            .subList(i, i + 5)
            .forEach(token -> Arrays.fill(text, token.start(), token.end(), ' '));
        String name = functions.computeIfAbsent(divisor, unused -> PREFIX + functions.size());
        name.getChars(0, name.length(), text, tokens.get(i + 2).start());
      }
    }
  }

  private boolean is(Span token, String expected) {
    return scanner.text(token).equals(expected);
  }

  /** The rewritten text. */
  String text() {
    return new String(text);
  }

  /** The functions that the rewritten text uses, on one line. */
  String definitions() {
    StringBuilder line = new StringBuilder();
    functions.forEach(
        (divisor, name) ->
            line.append(
                "(define-fun %s ((x Int)) Bool (= (mod x %s) 0))".formatted(name, divisor)));
    return line.toString();
  }
}

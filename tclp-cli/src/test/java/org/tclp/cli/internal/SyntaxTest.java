package org.tclp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tclp.cli.internal.run.RunCommand;

class SyntaxTest {
  private static final List<String> WORDS =
      List.of(
          "-q",
          "--count",
          "--set",
          "--set",
          "--domain",
          "--",
          "-",
          "a.pl",
          "a=b,c",
          "p(X)",
          "",
          "@a",
          "\"b\"",
          "true",
          "${x}");

  @Test
  void theShortCutAgreesWithPicocli() {
    Syntax syntax = new Syntax("run", "", new RunCommand());
    Random random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 400; trial++) {
      String[] words = random.ints(4, 0, WORDS.size()).mapToObj(WORDS::get).toArray(String[]::new);
      Arguments usual = syntax.parseUsual(words);
      if (usual != null) {
        compared++;
        assertThat(describe(usual)).isEqualTo(describe(syntax.fullParser().parse(words)));
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  private static String describe(Arguments arguments) {
    return arguments.operands()
        + RunCommand.OPTIONS.stream()
            .filter(arguments::has)
            .map(option -> option + "=" + arguments.all(option))
            .collect(Collectors.joining(" "));
  }
}

package org.tclp.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabularTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '@',
      textBlock =
          """
          a_%#&${}; a\\_\\%\\#\\&\\$\\{\\}
          \\+ ~X;   \\textbackslash{}+ \\textasciitilde{}X
          [A|B];    {[}A\\textbar{}B]
          a---b-c;  a-{}-{}-b-c
          X = '';   X = '{}'
          !`a`;     !{}`a`
          f("a");   f(\\texttt{\\char34}a\\texttt{\\char34})
          """)
  void latexSetsAUsersTextAsItWasTyped(String typed, String set) {
    assertThat(new Tabular(List.of(Map.of("query", typed)), Map.of()).as("latex"))
        .contains("\n" + set + " ");
  }
}

package org.tclp.engine.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ParagraphsTest {
  private final Paragraphs file =
      new Paragraphs(
          """
          % Mentions other.
          helper(1).

          top(X) :-
              helper(X).
          beside.

          other :- helper(_).

          helper(2).
          """);

  @Test
  void takesWhatANameNeedsInTheOrderOfTheFileAndOnlyOnce() {
    assertThat(file.take("top"))
        .isEqualTo("helper(1).\ntop(X) :-\n    helper(X).\nbeside.\nhelper(2).\n");
    assertThat(file.take("other")).isEqualTo("other :- helper(_).\n");
    assertThat(file.take("top")).isEmpty();
  }

  @Test
  void aDirectiveOrAnOperatorIsAlwaysTaken() {
    Paragraphs odd = new Paragraphs(":- table(u/0).\n\nu.\n\nv.\n\nX = X.\n\nw.\n");
    assertThat(odd.take("w")).isEqualTo(":- table(u/0).\nu.\nX = X.\nw.\n");
  }
}

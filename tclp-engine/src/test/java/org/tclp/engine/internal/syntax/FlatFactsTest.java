package org.tclp.engine.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.term.Struct;

/** The short cut must read a fact as the parser does, and leave all else to it. */
class FlatFactsTest {
  private static final List<String> NAMES =
      List.of("p", "'P q'", "-", "dynamic", "é", "X", "[]", "1", "p ");
  private static final List<String> ARGUMENTS =
      List.of(
          "a",
          "ab",
          "ba",
          "Aa",
          "'Aa'",
          "'BB'",
          "7",
          "65543",
          "-7",
          "- 7",
          "--7",
          "-0.0",
          "'-'7",
          "-a",
          "1r2",
          "-1r2",
          "0'a",
          "0',",
          "1_000",
          "1.5e3",
          "1e999",
          "12345678901234567890",
          "-",
          ":-",
          "dynamic",
          "\\+",
          ";",
          "!",
          "|",
          "'it''s'",
          "'\\q'",
          "'open",
          "\"text\"",
          "`ab`",
          "_",
          "[]",
          "f(a)",
          "a ",
          "/* c */ b",
          "",
          "𝐚");
  private static final List<String> ENDS =
      List.of(").", ").", ").\n", ").% c", ") .", ") :- q.", ")..", ").x", ".");

  private final Random random = new Random(1);
  private final Operators operators = new Operators();

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void agreesWithTheParser() {
    int taken = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      String text =
          Stream.generate(() -> any(ARGUMENTS))
              .limit(1 + random.nextInt(3))
              .collect(
                  Collectors.joining(
                      any(List.of(",", ", ", ",\n")), "\n " + any(NAMES) + "(", any(ENDS)));
      Cursor cursor = new Cursor("test", text);
      ReadTerm fact = new FlatFacts(cursor, new Lexer(cursor)).next(TextForm.STRING);
      if (fact == null) {
        assertThat(cursor.offset).isZero();
      } else {
        taken++;
        ReadTerm parsed = new TermReader("test", text, operators).only();
        assertThat(describe(fact)).as(text).isEqualTo(describe(parsed));
      }
    }
    assertThat(taken).isGreaterThan(1000);
  }

  private static String describe(ReadTerm read) {
    return read.term() + " at " + read.place() + ", " + read.placeOf(((Struct) read.term()).arg(0));
  }

  @Test
  void constantsWithOneHashStayApart() {
    String text = "p(aAa, aBB, 1, 65537, aAa, 1).";
    assertThat(
            Objects.requireNonNull(new TermReader("test", text, operators).next())
                .term()
                .toString())
        .isEqualTo("p(aAa, aBB, 1, 65537, aAa, 1)");
  }
}

package org.tclp.engine.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.syntax.TermWriter.Option;

class TermReaderTest {
  private final Operators operators = new Operators();
  private final TermWriter writer = new TermWriter(operators);

  private Term read(String text) {
    return new TermReader("test", text, operators).only().term();
  }

  private String canonical(Term term) {
    return writer.write(term, 1200, Set.of(Option.QUOTED, Option.IGNORE_OPS), variable -> "_");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " reads ",
      quoteCharacter = '~',
      textBlock =
          """
      a :- b, c ; d -> e reads :-(a,;(','(b,c),->(d,e)))
      1 - 2 - 3 * 4 ^ 5 ^ 6 reads -(-(1,2),*(3,^(4,^(5,6))))
      [- 1, -1, -(1), a -1, - a, - - a] reads [-(1),-1,-(1),-(a,1),-(a),-(-(a))]
      f(-, +, [-|+], - = +) reads f(-,+,[-|+],=(-,+))
      table(X), table - 1, X = dynamic, dynamic reads ','(table(_),','(-(table,1),','(=(_,dynamic),dynamic)))
      :- import from/2, b/1 from m reads :-(import(from(','(/(from,2),/(b,1)),m)))
      :- table p/2 as variant reads :-(table(as(/(p,2),variant)))
      :- agg_entail cost(_, =<) reads :-(agg_entail(cost(_,=<)))
      X = \\+a, f(a :- b, c) reads ','(=(_,\\+(a)),f(:-(a,b),c))
      N .>. 0. reads .>.(_,0)
      [2r6, 0'a, 0''', 0'\\n, 0xff, 2'101, 1_000, 1e3, 1.0e22] reads [1r3,97,39,10,255,5,1000,1000.0,1.0e+22]
      f('it''s', '\\x41\\\\u00e9', "a\\tb", `ab`, {}, {a}) reads f('it\\'s','Aé',"a\\tb",[97,98],{},{a})
      /* a */ 123456789012345678901234567890 % b reads 123456789012345678901234567890
      """)
  void readsStandardText(String text, String expected) {
    assertThat(canonical(read(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '~',
      textBlock =
          """
      f(a, b | 7 | add )
      f(a,) | 5 | a term is missing
      foo (a) | 5 | remove the space
      X #<= 3 | 3 | write #=<
      a = b = c | 7 | parentheses
      f('abc) | 3 | not closed
      'a\\qb' | 3 | escape
      1r0 | 1 | zero
      a. b | 4 | follows the full stop
      """)
  void saysWhereAndWhatToDo(String text, int column, String advice) {
    ProgramException error = catchThrowableOfType(ProgramException.class, () -> read(text));
    assertThat(error).hasMessageStartingWith("syntax error").hasMessageContaining(advice);
    assertThat(error.place().column()).isEqualTo(column);
  }

  @Test
  void goesOnAfterEachError() {
    assertThat(outcomes("a.\nb c.\nd('x).\ne('y').\nf(.\ng"))
        .containsExactly("a", "2:3", "3:3", "e(y)", "5:3", "6:2");
  }

  @Test
  void remembersNamesAndPlaces() {
    ReadTerm read = new TermReader("test", "\np(Y, _, X) :-\n  q(X), Y > 1.", operators).only();
    List<Term> goals = Terms.conjuncts(((Struct) read.term()).arg(1));
    assertThat(read.variables().keySet()).containsExactly("Y", "X");
    assertThat(read.place()).hasToString("test:2:1");
    assertThat(read.placeOf(goals.get(1))).hasToString("test:3:9");
  }

  @Test
  void longTermsNeedNoStack() {
    int size = Lexer.MAX_NESTING;
    for (String text :
        List.of(
            "[" + "1, ".repeat(size) + "1]",
            "a, ".repeat(size) + "a",
            "1+".repeat(size) + "1",
            "s(".repeat(size) + "0" + ")".repeat(size))) {
      assertThat(writer.quoted(read(text), 1200, variable -> "_").equals(text)).isTrue();
    }
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThatThrownBy(() -> read("(".repeat(Lexer.MAX_NESTING + 1))).hasMessageContaining("limit");
    assertThatThrownBy(() -> read("9".repeat(Numerals.MAX_DIGITS + 1)))
        .hasMessageContaining("limit");
  }

  @Test
  void anyTextGivesTermsOrLocatedErrors() {
    String[] pieces =
        "a X _ ( ) [ ] { } , | . .\n ' \" ` \\ - + :- = table mod 0 1 0' 0x r e 1.5 % /* */ \n \t é 😀 \0 \uD800 \\x \\u"
            .split(" ");
    Random random = new Random(1);
    for (int run = 0; run < 15_000; run++) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(12); i >= 0; i--) {
        text.append(pieces[random.nextInt(pieces.length)])
            .append(random.nextInt(4) == 0 ? " " : "");
      }
      assertThat(outcomes(text.toString())).as("%s", text).doesNotContain("0:0");
    }
  }

  @Test
  void whatIsWrittenReadsBack() {
    operators.define(new Operator(200, Operator.Type.XF, "!"));
    Random random = new Random(2);
    for (int run = 0; run < 8_000; run++) {
      Term term = randomTerm(random, 3);
      String answer = writer.quoted(term, 699, variable -> "_");
      String compact = writer.write(term, 1200, Set.of(Option.QUOTED), variable -> "_");
      assertThat(read("x = " + answer + "."))
          .as(answer)
          .isEqualTo(Struct.of("=", Atom.of("x"), term));
      assertThat(read(compact)).as(compact).isEqualTo(term);
    }
  }

  private static Term randomTerm(Random random, int depth) {
    String[] names = {
      "a", "A b", "", "-", "+", "*", "^", "=", "#=", ",", "|", ";", ":-", "\\+", "mod", "table",
      "[]", "{}", "[|]", ".", "!", "\n", ".=.", "@@", "\uD800"
    };
    String name = names[random.nextInt(names.length)];
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0, 1 -> Atom.of(name);
      case 2 -> Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2));
      case 3 ->
          random.nextBoolean()
              ? new Text(name)
              : new Real(Math.scalb(random.nextGaussian(), random.nextInt(200) - 100));
      case 4, 5, 6 -> Struct.of(name, randomTerm(random, depth - 1));
      default -> Struct.of(name, randomTerm(random, depth - 1), randomTerm(random, depth - 1));
    };
  }

  /** Each clause of a text, or the place of its error. */
  private List<String> outcomes(String text) {
    TermReader reader = new TermReader("test", text, operators);
    List<String> outcomes = new ArrayList<>();
    while (true) {
      assertThat(outcomes.size()).isLessThanOrEqualTo(text.length());
      try {
        ReadTerm read = reader.next();
        if (read == null) {
          return outcomes;
        }
        outcomes.add(canonical(read.term()));
      } catch (ProgramException e) {
        outcomes.add(e.place().line() + ":" + e.place().column());
      }
    }
  }
}

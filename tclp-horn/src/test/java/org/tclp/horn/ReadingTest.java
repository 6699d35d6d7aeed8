package org.tclp.horn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.ProgramException;

class ReadingTest {
  private static Verdict solve(String commands) {
    return HornProblem.of("f.smt2", "(declare-fun p (Int) Bool)\n" + commands)
        .solve(Duration.ofMinutes(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (assert (p 1)                @ 1  @ never closed
          (assert (p 1)))              @ 15 @ closes nothing
          (assert (|p 1))              @ 10 @ never closed
          (assret (p 1))               @ 1  @ unknown command assret
          hello                        @ 1  @ expected '('
          (declare-fun p (Int) Bool)   @ 14 @ declared twice
          (declare-fun q Bool)         @ 1  @ expected (declare-fun
          (assert ((_ divisible 0) 4)) @ 23 @ one positive numeral
          (assert ((_ divisible 2) y)) @ 26 @ unknown constant y
          (assert (p  y))              @ 13 @ unknown constant y
          """)
  void malformedTextIsLocated(String commands, int column, String cause) {
    ProgramException error = catchThrowableOfType(ProgramException.class, () -> solve(commands));
    assertThat(error.place()).hasToString("f.smt2:2:" + column);
    assertThat(error).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (assert (forall ((a (Array Int Int))) (p (select a 0))))        @ arrays
          (assert (forall ((v (_ BitVec 8))) (=> (= v #x01) (p 0))))      @ bit-vectors
          (assert (forall ((s String)) (p (str.len s))))                  @ strings
          (declare-datatypes ((L 0)) (((nil))))                           @ algebraic data types
          (declare-fun f (Int) Int) (assert (p (f 0)))                    @ uninterpreted functions
          (assert (forall ((x Int)) (p (* x x))))                         @ non-linear arithmetic
          (assert (forall ((x Int)) (p (div x 0))))                       @ division by zero
          (assert (or (p 0) (p 1)))                                       @ two heads
          (assert (exists ((x Int)) (p x)))                               @ alternating quantifiers
          (push 1) (assert false) (pop 1)                                 @ the command
          (rule (p 0))                                                    @ the command rule
          """)
  void whatIsLackingIsNamed(String commands, String name) {
    assertThat(((Verdict.Unknown) solve(commands)).reason()).contains("not supported", name);
  }

  @Test
  void divisibleIsReadInAnyLayout() {
    String multiples =
        "(assert (forall ((x Int)) (=> (( _ ; of\n divisible\n3) x) (not ((_ divisible 2) x)) (p x))))";
    assertThat(solve(multiples + "(assert (not (p (- 9))))").word()).isEqualTo("unsat");
    assertThat(solve(multiples + "(assert (not (or (p 6) (p 7))))").word()).isEqualTo("sat");
  }

  @Test
  void anUnusedFunctionIsDefinedWithItsOwnSort() {
    Verdict verdict =
        solve(
            """
            (define-sort Truth () Bool)
            (declare-fun f (Int) Int) (declare-const r Real) (declare-const v (_ BitVec 8))
            (declare-const a (Array Int Int)) (declare-fun q (Int) Truth)
            (assert (q 0))
            """);
    assertThat(((Verdict.Safe) verdict).model().replace("\n  ", " "))
        .contains("f ((x0 Int)) Int 0)", "r () Real 0.0)", "v () (_ BitVec 8) #x00)")
        .contains("a () (Array Int Int) ((as const", "q ((x0 Int)) Truth true)");
  }

  @Test
  void optionsAreNotCarriedOut(@TempDir Path folder) {
    Path file = folder.resolve("written");
    String option = "(set-option :regular-output-channel \"" + file + "\") (echo \"(\")";
    assertThat(solve(option + "(assert (p 0))")).isInstanceOf(Verdict.Safe.class);
    assertThat(file).doesNotExist();
  }

  @Test
  void theVerdictIsThatOfTheFirstCheckSat() {
    assertThat(solve("(check-sat) (assert false)")).isInstanceOf(Verdict.Safe.class);
    assertThat(solve("(assert false) (check-sat)")).isInstanceOf(Verdict.Unsafe.class);
  }
}

package org.tclp.horn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file under {@code problems} has the verdict that its folder names. */
class ProblemsTest {
  private static final Path PROBLEMS = Path.of("src/test/resources/problems");

  static List<Path> problems() throws IOException {
    try (Stream<Path> files = Files.walk(PROBLEMS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static Verdict solve(Path file) throws IOException {
    return HornProblem.of(file.toString(), Files.readString(file)).solve(Duration.ofMinutes(2));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void hasItsVerdict(Path file) throws IOException {
    Verdict verdict = solve(file);
    assertThat(verdict.word()).as("%s", verdict).isEqualTo("" + file.getParent().getFileName());
  }

  @Test
  void theModelDefinesEveryDeclaredPredicate() throws IOException {
    assertThat(((Verdict.Safe) solve(PROBLEMS.resolve("sat/inlined.smt2"))).model())
        .contains("(define-fun head ((x0 Int) (x1 Int) (x2 Int) (x3 Int)) Bool")
        .contains("(define-fun |loop body| ", "(define-fun done ")
        .contains("(define-fun unused ((x0 Real) (x1 Bool)) Bool")
        .doesNotContain("exists");
  }

  @Test
  void theExamplesSayWhatTheyClaim() throws IOException {
    assertThat(solve(Path.of("../examples/tank.smt2"))).isInstanceOf(Verdict.Safe.class);
    String trace = ((Verdict.Unsafe) solve(Path.of("../examples/tank-runs-dry.smt2"))).trace();
    assertThat(trace).startsWith("line 6: tank(0, 0)\n").contains("for k1 from 0 to ");
    assertThat(trace.lines()).hasSizeLessThan(20).last().asString().startsWith("line 9: false <- ");
  }

  @Test
  void noTimeGivesUnknown() {
    String squares =
        """
        (declare-fun p (Int Int) Bool)
        (assert (p 0 0))
        (assert (forall ((n Int) (s Int)) (=> (p n s) (p (+ n 1) (+ s n n 1)))))
        (assert (forall ((n Int)) (not (p n 1000000000000000000000001))))
        """;
    assertThat(HornProblem.of("squares", squares).solve(Duration.ofMillis(300)))
        .isEqualTo(new Verdict.Unknown("out of time"));
  }
}

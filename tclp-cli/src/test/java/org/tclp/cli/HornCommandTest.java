package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HornCommandTest {
  private static final String COUNTER =
      """
      (declare-fun p (Int) Bool)
      (assert (p 0))
      (assert (forall ((x Int)) (=> (p x) (p (+ x 1)))))
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("problem.smt2"), text);
  }

  @Test
  void certificatesFollowTheVerdictWhenAskedFor() throws IOException {
    Path safe = file(COUNTER + "(assert (not (p (- 1))))");
    assertThat(Tclp.run("horn", safe, "--trace")).isEqualTo(new Tclp(0, "sat\n", ""));
    assertThat(Tclp.run("horn", safe, "--model").out()).startsWith("sat\n(define-fun p ");
    assertThat(Tclp.run("horn", file(COUNTER + "(assert (not (p 1)))"), "--trace").lines())
        .containsExactly("unsat", "line 2: p(0)", "line 3: p(1) <- p(0)", "line 4: false <- p(1)");
  }

  @Test
  void thePrintedProgramRuns() throws IOException {
    String program =
        Tclp.run("horn", file(COUNTER + "(assert (not (p 3)))"), "--print-program").out();
    Path listing = Files.writeString(folder.resolve("listing.pl"), program);
    assertThat(Tclp.run("run", listing, "--max-answers", 1).lines()).contains("true.");
  }

  @Test
  void eachFailureHasItsExit() throws IOException {
    assertThat(Tclp.run("horn", file(COUNTER + "(assert (forall ((x Int)) (p (* x x))))")))
        .isEqualTo(new Tclp(0, "unknown\n", "not supported: non-linear arithmetic\n"));
    Tclp malformed = Tclp.run("horn", file(COUNTER + "(assert (p y))"));
    assertThat(malformed.exit()).isEqualTo(1);
    assertThat(malformed.err()).contains("problem.smt2:4:12", "unknown constant y");
    assertThat(Tclp.run("horn").exit()).isEqualTo(2);
  }

  @Test
  void aCompressedProblemIsReadOrRefused() throws IOException {
    Path packed = folder.resolve("problem.smt2.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write((COUNTER + "(assert (not (p 1)))").getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Tclp.run("horn", packed)).isEqualTo(new Tclp(0, "unsat\n", ""));
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 40));
    assertThat(Tclp.run("horn", packed).err()).contains("problem.smt2.gz", "cut short");
    Files.writeString(packed, COUNTER);
    assertThat(Tclp.run("horn", packed).err()).contains("problem.smt2.gz", "cannot be unpacked");
  }

  /** A library is loaded once for each process, so this takes a new one. */
  @Test
  void aZ3ThatCannotBeLoadedIsANamedError() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder.resolve("missing"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "horn",
                file(COUNTER).toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Z3's native library cannot be loaded", "java.io.tmpdir")
        .doesNotContain("unknown");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void runningOutOfTimeIsUnknown() throws IOException {
    String squares =
        """
        (declare-fun p (Int Int) Bool)
        (assert (p 0 0))
        (assert (forall ((n Int) (s Int)) (=> (p n s) (p (+ n 1) (+ s n n 1)))))
        (assert (forall ((n Int)) (not (p n 1000000000000000000000001))))
        """;
    Tclp stopped = Tclp.run("horn", file(squares), "--timeout", "0.3");
    assertThat(stopped.lines()).containsExactly("unknown");
    assertThat(stopped.exit()).isEqualTo(3);
  }
}

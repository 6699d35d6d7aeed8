package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.compare.Coverage;
import org.tclp.engine.Engine;

/** Runs each {@link Case} of each program under {@code src/test/resources/cases}. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Pattern DOMAIN = Pattern.compile("--domain (\\S+)");

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CASES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".pl")).sorted().toList()) {
        for (Case one : Case.in(file)) {
          tests.add(DynamicTest.dynamicTest(one.toString(), () -> check(one)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(Case one) {
    if (!one.flags().contains("--timeout")) {
      check(one, one.flags() + " --timeout 60");
    } else if (one.exit() != Exit.STOPPED) {
      check(one, one.flags());
    } else {
      try {
        check(one, one.flags().replaceFirst("--timeout \\S+", "--timeout 0.2"));
      } catch (AssertionError tooEarly) {
        // A busy machine may need all the time that the case gives.
        check(one, one.flags());
      }
    }
  }

  private static void check(Case one, String flags) {
    List<String> words = new ArrayList<>(List.of("run", one.file().toString(), "-q", one.query()));
    words.addAll(List.of(flags.strip().split(" +")));
    one.values("count").forEach(count -> words.add("--count"));
    Tclp result = Tclp.run(words.toArray());
    assertThat(result.exit()).as("%s%n%s", one, result.err()).isEqualTo(one.exit());
    assertThat(result.err()).as("%s", one).doesNotContain("internal error");
    for (String pattern : one.values("says")) {
      assertThat(result.err()).as("%s", one).containsPattern("(?i)" + pattern);
    }
    for (String count : one.values("count")) {
      assertThat(result.out().strip())
          .as("%s", one)
          .matches(count.equals("some") ? "[1-9]\\d*" : count);
    }
    if (!one.answers().isEmpty()) {
      checkAnswers(one, result.lines());
    } else if (one.values("count").isEmpty()) {
      assertThat(one.exit()).as("%s expects nothing", one).isNotZero();
    }
  }

  /** Pairs off the answers by their text, and what is left by meaning. */
  private static void checkAnswers(Case one, List<String> printed) {
    List<String> extra = new ArrayList<>(printed);
    List<String> missing = new ArrayList<>(one.answers());
    missing.removeIf(extra::remove);
    if (!missing.isEmpty() && missing.size() == extra.size()) {
      Engine.Builder builder = Engine.builder().output(new StringBuilder()).warnings(warning -> {});
      Matcher domain = DOMAIN.matcher(one.flags());
      try (Engine engine = (domain.find() ? builder.domains(domain.group(1)) : builder).build()) {
        engine.load(one.file());
        Coverage coverage = new Coverage(engine, engine.query(one.query()).variables());
        missing.removeIf(expected -> removeEquivalent(expected, extra, coverage));
      }
    }
    assertThat(extra).as("%s", one).isEqualTo(missing);
  }

  private static boolean removeEquivalent(
      String expected, List<String> printed, Coverage coverage) {
    for (String line : printed) {
      if (coverage.covers(Set.of(line), Set.of(expected))
          && coverage.covers(Set.of(expected), Set.of(line))) {
        return printed.remove(line);
      }
    }
    return false;
  }
}

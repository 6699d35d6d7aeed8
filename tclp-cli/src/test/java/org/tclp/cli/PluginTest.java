package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Key;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Indicator;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.Offer;
import org.tclp.engine.spi.Policy;

class PluginTest {
  private static final String SERVICE = "META-INF/services/" + Domain.class.getName();

  @TempDir Path folder;

  /** A shipped domain's solver under another name. */
  public static class Outside implements Domain {
    private final Domain shipped =
        ServiceLoader.load(Domain.class, Domain.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .filter(Domain::isDefault)
            .findFirst()
            .orElseThrow();

    @Override
    public String name() {
      return "outside";
    }

    @Override
    public String description() {
      return "From a jar.";
    }

    @Override
    public Set<Indicator> constraints() {
      return shipped.constraints();
    }

    @Override
    public com.google.inject.Module module() {
      return shipped.module();
    }

    @Override
    public Key<Solver<?>> solverKey() {
      return shipped.solverKey();
    }
  }

  public static class Rival extends Outside {
    @Override
    public String name() {
      return "rational";
    }
  }

  /** Keeps one answer of each shape, and says so. */
  public static class Lossy implements AnswerPolicy {
    @Override
    public String name() {
      return "lossy";
    }

    @Override
    public Decision decide(Offer answer) {
      return answer.alike().isEmpty()
          ? new Save(answer, List.of())
          : new Discard(answer.alike().get(0));
    }

    @Override
    public boolean mayBeIncomplete() {
      return true;
    }
  }

  private Path jar(String entry, String text) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  private static void assertRefused(Path jar, String cause) {
    Tclp result = Tclp.run("run", "-q", "true", "--plugin", jar);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(jar.toString(), cause);
  }

  @Test
  void listsAndRunsAnOutsideDomain() throws IOException {
    Path jar = jar(SERVICE, Outside.class.getName());
    assertThat(Tclp.run("domains", "--plugin", jar).out())
        .contains(
            "outside\n  From a jar.", "rational (default)", "herbrand (always on)", "widening");
    assertThat(Tclp.run("run", "-q", "2 * X #= 1", "--plugin", jar, "--domain", "outside").out())
        .isEqualTo("X = 1r2.\n");
  }

  @Test
  void refusesAJarWithoutADomain() throws IOException {
    assertRefused(jar("README", "text"), "no domain and no extension");
    assertRefused(jar(SERVICE, "# none\n"), "no domain and no extension");
    assertRefused(jar("META-INF/services/java.sql.Driver", "a.B"), "no domain and no extension");
    assertRefused(jar(SERVICE, "org.example.Missing"), "org.example.Missing");
    assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "not a jar");
    assertRefused(folder.resolve("nowhere.jar"), "no such file");
  }

  @Test
  void takesALibraryWithAJarThatItDependsOn() throws IOException {
    Path library = jar("tclp/library/greeting.pl", "greeting(hello).");
    Path dependency = jar("README", "text");
    Path program = Files.writeString(folder.resolve("p.pl"), ":- use_module(library(greeting)).");
    Tclp result =
        Tclp.run("run", program, "-q", "greeting(X)", "--plugin", library, "--plugin", dependency);
    assertThat(result.out()).isEqualTo("X = hello.\n");
  }

  @ParameterizedTest
  @CsvSource({"rank, 1, 5", "<init>, 2, 3"})
  void aFolderOfClassesIsAPluginWhoseFaultsHaveTheirLine(String method, int exit, int line)
      throws IOException {
    String source =
        """
        import org.tclp.engine.spi.*;
        public class Faulty implements OrderPolicy {
          int start = Integer.parseInt("%s");
          public String name() { return "faulty"; }
          public double rank(Waiting answer) { return Integer.parseInt("x"); }
        }
        """
            .formatted(method.equals("rank") ? "1" : "x");
    Path file = Files.writeString(folder.resolve("Faulty.java"), source);
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString());
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Policy.class.getName()),
        "Faulty");
    Path program =
        Files.writeString(
            folder.resolve("p.pl"), ":- table n/1.\nn(0).\nn(Y) :- n(X), X < 3, Y is X + 1.\n");
    Tclp result = Tclp.run("run", program, "-q", "n(X)", "--plugin", folder, "--order=faulty");
    assertThat(result.err())
        .containsOnlyOnce("Faulty." + method + " (Faulty.java:" + line + ")")
        .contains("NumberFormatException");
    assertThat(result.exit()).isEqualTo(exit);
  }

  @Test
  void theProjectionsAreNotBlamedForAnIncompletePolicy() throws IOException {
    Path jar = jar("META-INF/services/" + Policy.class.getName(), Lossy.class.getName());
    Path program = Files.writeString(folder.resolve("p.pl"), ":- table p/1.\np(1).\np(2).\n");
    assertThat(Tclp.run("run", program, "-q", "p(X)", "--plugin", jar, "--answers=lossy"))
        .isEqualTo(
            new Tclp(
                0,
                "X = 1.\n",
                "tclp: warning: with these strategies the result may be incomplete\n"));
  }

  @Test
  void refusesAClash() throws IOException {
    assertRefused(jar(SERVICE, Rival.class.getName()), "two domains are named 'rational'");
  }
}

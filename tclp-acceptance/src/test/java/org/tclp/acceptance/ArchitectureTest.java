package org.tclp.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Indicator;

/** Holds the arrows between the modules. A module is a package directly under org.tclp. */
class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importLocations(modules());
  private static final List<Domain> DOMAINS =
      ServiceLoader.load(Domain.class).stream().map(ServiceLoader.Provider::get).toList();
  private static final Set<String> DOMAIN_MODULES =
      DOMAINS.stream()
          .map(domain -> module(domain.getClass().getPackageName()))
          .collect(Collectors.toSet());

  @Test
  void theApiTheEngineAndTheDomainsDependOnTheApiAlone() {
    assertThat(DOMAIN_MODULES).contains("herbrand", "rational", "z3");
    Stream.concat(Stream.of("api", "engine"), DOMAIN_MODULES.stream())
        .forEach(module -> mayUse(module, other -> module(other).equals("api")));
  }

  @Test
  void noModuleUsesTheInsideOfAnotherUnlessItIsShared() {
    Pattern open = Pattern.compile("(?!.*\\.internal).*|.*\\.internal\\.(shared|plugin)");
    CLASSES.stream()
        .map(type -> module(type.getPackageName()))
        .distinct()
        .forEach(
            module ->
                mayUse(module, open.asMatchPredicate().or(other -> isCommandOf(module, other))));
  }

  /** The benchmarks are a command, in a module of its own to keep JMH out of the other runs. */
  private static boolean isCommandOf(String module, String otherPackage) {
    return module.equals("bench") && module(otherPackage).equals("cli");
  }

  @Test
  void noPackagesFormACycle() {
    assertThat(CLASSES.stream().map(type -> module(type.getPackageName())))
        .contains("api", "cli", "bench", "testkit");
    slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachPackageOfTheEngineUsesOnlyTheLayersBelowIt() {
    List<String> upwards =
        List.of(
            "event",
            "spi",
            "syntax arithmetic index policy",
            "store",
            "program",
            "table",
            "machine",
            "widening",
            "forest",
            "builtin",
            "load trace bottomup",
            "session",
            "engine",
            "plugin shared");
    Map<String, Integer> heights = new HashMap<>();
    for (String layer : upwards) {
      Stream.of(layer.split(" ")).forEach(name -> heights.put(name, upwards.indexOf(layer)));
    }
    List<JavaClass> engine = CLASSES.stream().filter(ArchitectureTest::isOfEngine).toList();
    assertThat(engine.stream().map(ArchitectureTest::lastName).distinct())
        .containsExactlyInAnyOrderElementsOf(heights.keySet());
    heights.forEach(
        (name, height) ->
            noClasses()
                .that(
                    DescribedPredicate.describe(
                        "are in " + name, type -> isOfEngine(type) && lastName(type).equals(name)))
                .should()
                .dependOnClassesThat(
                    DescribedPredicate.describe(
                        "are not below it",
                        type ->
                            isOfEngine(type)
                                && !lastName(type).equals(name)
                                && heights.get(lastName(type)) >= height))
                .check(CLASSES));
  }

  private static boolean isOfEngine(JavaClass type) {
    return type.getPackageName().startsWith("org.tclp.engine");
  }

  private static String lastName(JavaClass type) {
    return type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
  }

  @Test
  void theEnginesOwnPoliciesUseOnlyWhatIsPublic() {
    noClasses()
        .that()
        .resideInAPackage("..internal.policy")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..internal..").and(resideOutsideOfPackage("..policy")))
        .check(CLASSES);
  }

  /** Of the machine's package it knows only how a built-in is called. */
  @Test
  void theFixpointSharesNoSearchWithTheForest() {
    noClasses()
        .that()
        .resideInAPackage("..bottomup")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..forest", "..machine", "..table", "..index", "..policy")
                .or(simpleName("Entailment"))
                .and(
                    DescribedPredicate.not(
                        simpleName("Builtin")
                            .or(simpleName("Context"))
                            .or(simpleName("Polarity")))))
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesNoDomain() {
    mayUse("cli", other -> !DOMAIN_MODULES.contains(module(other)));
  }

  @Test
  void theEngineAndTheCommandLineNameNoNumericDomain() throws IOException {
    // Some names are also plain words, so those count only where they are chosen as a domain.
    String numeric =
        DOMAINS.stream()
            .filter(domain -> domain.constraints().contains(Indicator.of("#=", 2)))
            .map(Domain::name)
            .collect(Collectors.joining("|"));
    Pattern naming =
        Pattern.compile(
            "(?i)\\bz3|gaporder|ojalgo|(--domain[ =]|domains?\\(\"?|\"domain\", \")("
                + numeric
                + ")");
    for (String module : List.of("tclp-engine", "tclp-cli")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readAllLines(file))
              .filteredOn(line -> !line.strip().matches("(/?\\*|//|%).*"))
              .filteredOn(line -> naming.matcher(line).find())
              .as("%s", file)
              .isEmpty();
        }
      }
    }
  }

  /** Each package is a slice, unless released classes tie it to another for good. */
  private static final class Packages implements SliceAssignment {
    private static final Map<String, String> TIED =
        Map.of(
            // A ProgramException carries a term, and the operations on terms throw one.
            "org.tclp.api.term", "org.tclp.api",
            // RationalDomain makes the solver, which is written against EntailmentStrategy.
            "org.tclp.rational.internal", "org.tclp.rational");

    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return SliceIdentifier.of(TIED.getOrDefault(type.getPackageName(), type.getPackageName()));
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }

  /** The modules on the class path. Scanning the libraries too would take far longer. */
  private static List<Location> modules() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.matches(".*[/\\\\](classes|(tclp|domain)-[^/\\\\]*\\.jar)"))
        .map(entry -> Location.of(Path.of(entry).toUri()))
        .toList();
  }

  private static void mayUse(String module, java.util.function.Predicate<String> allowedPackage) {
    DescribedPredicate<JavaClass> allowed =
        DescribedPredicate.describe(
            "are allowed",
            type -> {
              String name = type.getBaseComponentType().getPackageName();
              return !name.startsWith("org.tclp.")
                  || module(name).equals(module)
                  || allowedPackage.test(name);
            });
    classes()
        .that()
        .resideInAPackage("org.tclp." + module + "..")
        .should()
        .onlyDependOnClassesThat(allowed)
        .check(CLASSES);
  }

  private static String module(String packageName) {
    return packageName.split("\\.")[2];
  }
}

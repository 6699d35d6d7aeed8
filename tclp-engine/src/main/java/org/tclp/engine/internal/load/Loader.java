package org.tclp.engine.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.builtin.Halt;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.ClauseCompiler;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.program.Warnings;
import org.tclp.engine.internal.store.Catalog;
import org.tclp.engine.internal.syntax.SourceText;
import org.tclp.engine.internal.syntax.TextForm;

/** Loads the files, texts and libraries of a program, each as a unit, and one inside another. */
public final class Loader {
  private static final int DEEPEST = 200;

  final Database database;
  final Runner runner;
  final Warnings warnings;
  final Catalog catalog;
  final TableDeclarations tables;
  final Cancellation cancellation;
  final Units units;
  final Linkage linkage;

  private final ClauseCompiler compiler;
  private final ClassLoader jars;

  private final Map<Path, Unit> files = new HashMap<>();
  private final Map<String, Unit> libraries = new HashMap<>();

  /** The files that are being read, innermost first. */
  private final Deque<Path> reading = new ArrayDeque<>();

  /** For what is declared while goals run. */
  final Unit goals;

  /** The unit that is being read, or else {@link #goals}. */
  private Unit current;

  private @Nullable Inspection inspection;

  /**
   * The class loader has a resource {@code tclp/library/NAME.pl} for each {@code library(NAME)}.
   */
  public Loader(
      Database database,
      ClauseCompiler compiler,
      Runner runner,
      Catalog catalog,
      Policies policies,
      ClassLoader jars,
      Cancellation cancellation,
      Warnings warnings) {
    this.database = database;
    this.compiler = compiler;
    this.runner = runner;
    this.catalog = catalog;
    this.jars = jars;
    this.cancellation = cancellation;
    this.warnings = warnings;
    tables = new TableDeclarations(database, policies);
    units = new Units(database, warnings);
    linkage = new Linkage(database, compiler, units);
    database.modules().listen(linkage);
    goals = units.add("a goal");
    current = goals;
  }

  /** The {@code ?-} queries of the texts loaded so far. */
  public List<Linked> queries() {
    return units.queries().stream().map(query -> query.link(database)).toList();
  }

  /** Loads a file, in place of what it gave if it was loaded before. */
  public void load(Path file) {
    exportToUser(consult(file));
  }

  private void exportToUser(Unit unit) {
    new ModuleDirectives(database, goals, message -> warnings.warn(Place.UNKNOWN, message))
        .importFrom(unit, Atom.of("all"), false);
    database.modules().settle();
  }

  Unit consult(Path file) {
    String text = SourceText.read(file);
    Path identity = identity(file);
    if (reading.contains(identity)) {
      return files.getOrDefault(identity, current);
    }
    Unit unit = units.add(file.toString());
    Unit earlier = files.put(identity, unit);
    if (earlier != null) {
      units.forget(earlier);
    }
    within(identity, () -> load(unit, text));
    return unit;
  }

  /** Adds a text to the program. */
  public void load(String name, String text) {
    Unit unit = units.add(name);
    load(unit, text);
    exportToUser(unit);
  }

  /** Adds a live clause at the end of one of the user's predicates. */
  public void addClause(Term clause, Place place, Function<Term, Place> places) {
    Rule rule = Rule.of(clause);
    database.add(
        database.predicate(rule.indicator(), false),
        compiler.compile(rule, Map.of(), place, places),
        true);
  }

  /** From now on, goals are not run and errors do not end a load: the inspection is told. */
  void inspectFor(Inspection observer) {
    inspection = observer;
  }

  /** Obeys a declaration for a goal that is running. */
  void obey(Term directive, Place place) {
    new Directives(this, current, place).obey(directive);
    database.modules().settle();
  }

  Unit ensureLoaded(Path file) {
    Unit loaded = files.get(identity(file));
    return loaded != null ? loaded : consult(file);
  }

  /** Loads a library that a jar supplies, once, as part of the program. Null if no jar has it. */
  @Nullable Unit loadFromJar(String library) {
    try (InputStream input = jars.getResourceAsStream("tclp/library/" + library + ".pl")) {
      if (input != null && !libraries.containsKey(library)) {
        Unit unit = units.add("library(" + library + ")");
        unit.isLibrary = true;
        libraries.put(library, unit);
        load(unit, new String(input.readAllBytes(), StandardCharsets.UTF_8));
      }
      return libraries.get(library);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Unit include(Path file) {
    String text = SourceText.read(file);
    within(identity(file), () -> reader(current).read(file.toString(), text));
    return current;
  }

  /** The file that a name means, beside the source that names it, or null if there is none. */
  static @Nullable Path find(Path name, Place place) {
    Path beside = name;
    try {
      beside = Path.of(place.source()).resolveSibling(name);
    } catch (InvalidPathException e) {
      // The source is a label and no file, so the name is relative to the working folder.
    }
    for (String extension : List.of(".pl", ".P", "")) {
      Path file = Path.of(beside + extension);
      if (Files.isRegularFile(file)) {
        return file.normalize();
      }
    }
    return null;
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private void within(Path file, Runnable action) {
    if (reading.size() == DEEPEST) {
      throw ProgramException.limit(
          Struct.of("resource_error", Atom.of("nesting")),
          "files load each other past the limit of "
              + DEEPEST
              + " levels; look for one that includes itself");
    }
    reading.push(file);
    try {
      action.run();
    } finally {
      reading.pop();
    }
  }

  private void load(Unit unit, String text) {
    Unit outer = current;
    TextForm outerQuotes = database.doubleQuotes();
    unit.module = outer.module;
    unit.operatorScope = outer.operatorScope;
    unit.isTopLevel = outer == goals && !unit.isLibrary;
    current = unit;
    database.setDoubleQuotes(TextForm.STRING);
    try {
      reader(unit).load(text);
    } catch (Halt e) {
      // The program has asked that the rest of it be left out.
    } finally {
      current = outer;
      unit.hiddenOperators.forEach(database.operators()::restore);
      // Queries are read as the program is, but not as a file that the program loads.
      if (outer != goals || unit.isLibrary || !unit.setsDoubleQuotes) {
        database.setDoubleQuotes(outerQuotes);
      }
    }
  }

  private UnitReader reader(Unit unit) {
    return new UnitReader(this, unit, inspection);
  }
}

package org.tclp.engine.internal.load;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.tclp.api.ConfigurationException;
import org.tclp.api.Place;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.builtin.Arguments;
import org.tclp.engine.internal.builtin.Declarations;
import org.tclp.engine.internal.builtin.Texts;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.syntax.TextForm;

/** Obeys one declaration of a unit, written for tclp, Ciao, SWI-Prolog or XSB. */
final class Directives {
  private final Loader loader;
  private final Database database;
  private final Unit unit;
  private final Place place;
  private final ModuleDirectives modules;

  private static final Atom ALL = Atom.of("all");

  Directives(Loader loader, Unit unit, Place place) {
    this.loader = loader;
    database = loader.database;
    this.unit = unit;
    this.place = place;
    modules = new ModuleDirectives(database, unit, this::warn);
  }

  /** False if the directive is a goal to run. */
  boolean obey(Term directive) {
    Term first = directive instanceof Struct struct ? struct.arg(0) : directive;
    switch (Indicator.of(directive).toString()) {
      case "initialization/1", "initialization/2" ->
          unit.initializations.add(new Unit.Initialization(first, place));
      case "import/1" -> importFrom(first);
      case "use_module/1", "ensure_loaded/1", "autoload/1" ->
          use(first, ALL, false, loader::ensureLoaded);
      case "use_module/2", "autoload/2" ->
          use(first, ((Struct) directive).arg(1), false, loader::ensureLoaded);
      case "reexport/1" -> use(first, ALL, true, loader::ensureLoaded);
      case "reexport/2" -> use(first, ((Struct) directive).arg(1), true, loader::ensureLoaded);
      case "consult/1" -> use(first, ALL, false, loader::consult);
      case "[|]/2" -> use(directive, ALL, false, loader::consult);
      case "include/1" -> use(first, ALL, false, loader::include);
      default -> {
        return declare(directive);
      }
    }
    return true;
  }

  /** Obeys the directive if it cannot lead to running a goal, as loading a file can. */
  private boolean declare(Term directive) {
    String indicator = Indicator.of(directive).toString();
    Term[] args = directive instanceof Struct struct ? struct.args() : new Term[0];
    switch (indicator) {
      case "table/1" -> table(args[0]);
      case "agg_entail/1" -> loader.tables.declareOrdered(args[0], unit.module);
      case "agg_join/1" -> loader.tables.declareJoined(args[0], unit.module);
      case "use_variant_tabling/1" -> table(Struct.of("as", args[0], Atom.of("variant")));
      case "use_subsumptive_tabling/1" -> table(Struct.of("as", args[0], Atom.of("subsumptive")));
      case "auto_table/0" -> unit.tablesRecursion = true;
      case "domain/1" -> chooseDomains(args[0]);
      case "dynamic/1", "dynamic/2", "data/1", "concurrent/1", "thread_local/1" ->
          predicates(args[0]).forEach(database::makeDynamic);
      case "multifile/1" -> modules.forEachPredicate(args[0], this::makeMultifile);
      case "meta_predicate/1" -> modules.declareMetaPredicates(args[0]);
      case "op/3" -> modules.defineOperators((Struct) directive);
      case "set_prolog_flag/2" -> setFlag(Arguments.atom(args[0]), args[1]);
      case "module/2", "module/3" -> module(args);
      case "export/1" -> modules.begin(new Var(), args[0]);
      case "use_package/1" -> usePackages(args[0]);
      case "begin_tests/1", "begin_tests/2", "run_tests/0", "run_tests/1" -> {
        return skipUnitTests(Indicator.of(directive));
      }
      default -> {
        return Dialects.isHint(indicator);
      }
    }
    return true;
  }

  /** False if the program has a test framework of its own, whose directive is a goal. */
  private boolean skipUnitTests(Indicator directive) {
    if (!database.modules().hooks(unit.module, directive).isEmpty()) {
      return false;
    }
    if (directive.name().name().equals("begin_tests")) {
      unit.conditions.skipUnitTests();
      warn("plunit is not supported, so all up to end_tests is left out");
    } else {
      warn("plunit is not supported, so no test is run");
    }
    return true;
  }

  private void table(Term specification) {
    loader.tables.declare(specification, unit.module);
  }

  private List<Predicate> predicates(Term specification) {
    List<Predicate> predicates = new ArrayList<>();
    modules.forEachPredicate(
        specification,
        (module, name) ->
            predicates.add(database.modules().define(module, name, Modules.Claim.DECLARATION)));
    unit.predicates.addAll(predicates);
    return predicates;
  }

  private void makeMultifile(Namespace module, Indicator name) {
    Predicate predicate = database.modules().share(module, name);
    unit.predicates.add(predicate);
    loader.units.allowInSeveralFiles(predicate);
  }

  private void setFlag(Atom flag, Term value) {
    if (flag.name().equals("double_quotes")) {
      setDoubleQuotes(TextForm.named(Arguments.atom(value)));
    } else if (!Dialects.isHarmlessFlag(flag.name(), value.toString())) {
      warn("the flag " + flag + " is not supported, and stays as it is");
    }
  }

  private void setDoubleQuotes(TextForm meaning) {
    loader.database.setDoubleQuotes(meaning);
    unit.setsDoubleQuotes = true;
  }

  private void module(Term[] args) {
    modules.begin(args[0], args[1]);
    if (args.length == 3) {
      usePackages(args[2]);
    }
  }

  /** Only Ciao has packages, and it reads double quotes as codes. */
  private void usePackages(Term packages) {
    setDoubleQuotes(TextForm.CODES);
    for (Term item : Declarations.items(packages)) {
      useLibrary(
          item instanceof Struct library && library.arity() == 1 ? library.arg(0) : item,
          ALL,
          false);
    }
  }

  /** Only XSB imports like this, and it reads double quotes as codes. */
  private void importFrom(Term specification) {
    if (specification instanceof Struct from && from.is("from", 2)) {
      setDoubleQuotes(TextForm.CODES);
      Path file = Loader.find(path(from.arg(1)), place);
      if (file == null) {
        useLibrary(from.arg(1), from.arg(0), false);
      } else {
        modules.importFrom(loader.ensureLoaded(file), from.arg(0), false);
      }
    }
  }

  private void use(Term specification, Term choice, boolean reexports, Function<Path, Unit> load) {
    for (Term item : Declarations.items(specification)) {
      if (item instanceof Struct alias && alias.arity() == 1 && !alias.is(".", 1)) {
        if (!alias.is("engine", 1)) {
          useLibrary(alias.arg(0), choice, reexports);
        }
        continue;
      }
      Path name = path(item instanceof Struct here && here.is(".", 1) ? here.arg(0) : item);
      Path file = Loader.find(name, place);
      if (file == null) {
        throw Arguments.missing(
            "source_sink",
            item,
            "cannot load "
                + name
                + ": no such file; its name is relative to the file that loads it");
      }
      modules.importFrom(load.apply(file), choice, reexports);
    }
  }

  /** A path as an atom or a string, or written {@code folder/name}. */
  private static Path path(Term specification) {
    Deque<String> parts = new ArrayDeque<>();
    Term rest = specification;
    while (rest instanceof Struct slash && slash.is("/", 2)) {
      parts.push(Texts.atomic(slash.arg(1)));
      rest = slash.arg(0);
    }
    parts.push(Texts.atomic(rest));
    return Arguments.path(new Text(String.join("/", parts)));
  }

  private void useLibrary(Term name, Term choice, boolean reexports) {
    String library = path(name).toString().replace('\\', '/');
    Domain domain = loader.catalog.ofLibrary(library.substring(library.lastIndexOf('/') + 1));
    if (domain != null) {
      loader.runner.importDomain(domain);
      return;
    }
    if (library.equals("clpq") || library.equals("clpr")) {
      loader.runner.importBraces();
    }
    String warning = Dialects.libraryWarning(library);
    Unit fromJar = warning == null ? null : loader.loadFromJar(library);
    if (fromJar != null) {
      modules.importFrom(fromJar, choice, reexports);
    } else if (warning != null) {
      warn(warning);
    } else {
      modules.importLibrary(choice);
    }
  }

  private void warn(String message) {
    loader.warnings.warn(place, message);
  }

  private void chooseDomains(Term names) {
    List<String> chosen = new ArrayList<>();
    for (Term name : Declarations.items(names)) {
      chosen.add(TableOptions.nameOf(name));
    }
    try {
      loader.catalog.choose(chosen);
    } catch (ConfigurationException e) {
      throw Arguments.missing("domain", names, String.valueOf(e.getMessage()));
    }
    loader.runner.chooseDomains(chosen);
  }
}

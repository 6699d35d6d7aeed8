package org.tclp.engine.internal.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.builtin.Arguments;
import org.tclp.engine.internal.builtin.Declarations;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Qualified;

/** The directives that make a unit a module, and that export and import names. */
final class ModuleDirectives {
  private final Database database;
  private final Modules modules;
  private final Unit unit;
  private final Consumer<String> warning;

  ModuleDirectives(Database database, Unit unit, Consumer<String> warning) {
    this.database = database;
    this.unit = unit;
    this.warning = warning;
    modules = database.modules();
  }

  /** A module without a name gets that of its file, and one without a list exports all. */
  void begin(Term name, Term exports) {
    if (!unit.isModule) {
      String file =
          unit.name.substring(
              Math.max(unit.name.lastIndexOf('/'), unit.name.lastIndexOf('\\')) + 1);
      Namespace module =
          modules.module(
              name instanceof Atom atom ? atom : Atom.of(file.replaceFirst("\\.[^.]*$", "")));
      module.isTopLevel |= unit.isTopLevel;
      module.isSealed = unit.isLibrary;
      module.prefersLibrary = unit.isLibrary && !module.isUser();
      unit.module = module;
      unit.isModule = true;
      unit.operatorScope = unit.isTopLevel ? null : unit;
      // XSB's files may import before they export.
      List.copyOf(unit.earlyImports).forEach(Runnable::run);
    }
    unit.module.exportsAll |= exports instanceof Var;
    for (Term export : exports instanceof Var ? List.<Term>of() : Declarations.items(exports)) {
      if (export instanceof Struct operator && operator.is("op", 3)) {
        unit.module.exportedOperators.addAll(defineOperators(operator));
      } else {
        unit.module.exports.add(Declarations.indicator(export));
      }
    }
  }

  List<Operator> defineOperators(Struct declaration) {
    List<Operator> operators = Declarations.operators(declaration);
    operators.forEach(this::define);
    return operators;
  }

  private void define(Operator operator) {
    Operator hidden = database.operators().define(operator);
    if (unit.operatorScope != null) {
      unit.operatorScope.hiddenOperators.push(hidden);
    }
  }

  /**
   * All of the library is in sight already, so only other names for its predicates are imported.
   */
  void importLibrary(Term choice) {
    unit.module.prefersLibrary = !unit.module.isUser();
    replayInModule(() -> importLibrary(choice));
    chosen(Set.of(), choice)
        .forEach(
            (as, name) -> {
              if (!as.equals(name)) {
                modules.importFromLibrary(unit.module, as, name);
              }
            });
  }

  private void replayInModule(Runnable action) {
    if (!unit.isModule) {
      unit.earlyImports.add(action);
    }
  }

  /**
   * Imports from a unit that has been loaded, if it is a module.
   *
   * @param choice {@code all}, {@code except(List)} or a list, whose items may be {@code Name/Arity
   *     as Other}
   */
  void importFrom(Unit source, Term choice, boolean reexports) {
    Namespace from = source.module;
    if (!source.isModule || from == unit.module) {
      return;
    }
    replayInModule(() -> importFrom(source, choice, reexports));
    from.exportedOperators.forEach(this::define);
    if (reexports) {
      unit.module.exportedOperators.addAll(from.exportedOperators);
    }
    chosen(from.exported(), choice)
        .forEach(
            (as, name) -> {
              if (!modules.addImport(unit.module, as, from, name)) {
                warning.accept(
                    as
                        + " is imported from another module already, and that one stays; import this one with 'as', or leave it out with except/1");
              }
              if (reexports) {
                unit.module.exports.add(as);
              }
            });
  }

  /** By the name that it is to have, each predicate that is chosen. */
  private static Map<Indicator, Indicator> chosen(Set<Indicator> exported, Term choice) {
    boolean except = choice instanceof Struct struct && struct.is("except", 1);
    Map<Indicator, Indicator> chosen = new LinkedHashMap<>();
    if (except || choice == Atom.of("all") || choice instanceof Var) {
      exported.forEach(name -> chosen.put(name, name));
    }
    Term listed = except ? ((Struct) choice).arg(0) : choice instanceof Struct ? choice : Atom.NIL;
    for (Term item :
        listed instanceof Struct cell && !cell.is(Atom.CONS, 2)
            ? Terms.conjuncts(listed)
            : Terms.elements(listed)) {
      if (item instanceof Struct renaming && renaming.is("as", 2)) {
        Indicator name = Declarations.indicator(renaming.arg(0));
        Term other = renaming.arg(1);
        chosen.remove(name, name);
        chosen.put(
            other instanceof Struct
                ? Declarations.indicator(other)
                : new Indicator(Arguments.atom(other), name.arity()),
            name);
      } else if (!(item instanceof Struct operator && operator.is("op", 3))) {
        Indicator name = Declarations.indicator(item);
        chosen.compute(name, (unused, old) -> except ? null : name);
      }
    }
    return chosen;
  }

  void declareMetaPredicates(Term heads) {
    for (Term item : Declarations.items(heads)) {
      if (Qualified.of(item).term() instanceof Struct head) {
        modules.declareMetaArguments(unit.module, head);
      }
    }
  }

  /** Gives each predicate of a declaration, with the module that it is declared for. */
  void forEachPredicate(Term specification, BiConsumer<Namespace, Indicator> action) {
    forEachPredicate(specification, unit.module, action);
  }

  private void forEachPredicate(
      Term specification, Namespace module, BiConsumer<Namespace, Indicator> action) {
    for (Term item : Declarations.items(specification)) {
      if (item instanceof Struct qualified && qualified.is(":", 2)) {
        forEachPredicate(
            qualified.arg(1),
            qualified.arg(0) instanceof Atom name ? modules.module(name) : module,
            action);
      } else {
        action.accept(module, Declarations.indicator(item));
      }
    }
  }
}

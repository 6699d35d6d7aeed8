package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.builtin.Arguments;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Warnings;
import org.tclp.engine.internal.syntax.ReadTerm;

/** The units that are loaded, and which of them defines what. All share one namespace. */
final class Units {
  private final Database database;
  private final Warnings warnings;
  private final List<Unit> units = new ArrayList<>();
  private final Map<Predicate, Unit> firstDefiner = new HashMap<>();
  private final Set<Predicate> multifile = new HashSet<>();

  Units(Database database, Warnings warnings) {
    this.database = database;
    this.warnings = warnings;
  }

  Unit add(String name) {
    Unit unit = new Unit(name);
    units.add(unit);
    return unit;
  }

  List<ReadTerm> queries() {
    List<ReadTerm> queries = new ArrayList<>();
    for (Unit unit : units) {
      queries.addAll(unit.queries);
    }
    return queries;
  }

  void allowInSeveralFiles(Predicate predicate) {
    multifile.add(predicate);
  }

  /** Notes that a unit has a clause for a predicate. Other systems would keep two units' apart. */
  void noteClause(Unit unit, Predicate predicate, Place place) {
    Unit first = firstDefiner.putIfAbsent(predicate, unit);
    boolean clash = first != null && first != unit && !multifile.contains(predicate);
    if (clash && (unit.isModule || first.isModule)) {
      throw Arguments.forbidden(
          "redefine",
          "procedure",
          predicate.indicator().toTerm(),
          predicate.indicator()
              + " is defined in "
              + first.name
              + " too, and separate module namespaces are not supported; rename one, or declare it multifile");
    }
    if (clash && !predicate.isDynamic() && unit.sharing.add(predicate)) {
      warnings.warn(
          place,
          predicate.indicator()
              + " has clauses in "
              + first.name
              + " too, and these are added to them; declare it multifile if that is meant");
    }
    unit.predicates.add(predicate);
  }

  /** Warns where a module's own version of a library predicate reaches into other files. */
  void checkModules() {
    int defining = 0;
    for (Unit unit : units) {
      defining += unit.predicates.isEmpty() ? 0 : 1;
    }
    if (defining < 2) {
      return;
    }
    for (Unit unit : units) {
      for (Predicate predicate : unit.isModule ? unit.predicates : Set.<Predicate>of()) {
        Indicator name = predicate.indicator();
        if (Library.exports().contains(name)
            && !predicate.clauses().isEmpty()
            && unit.exports.add(name)) {
          warnings.warn(
              predicate.clauses().get(0).place(),
              name
                  + " replaces the library's in every file, because separate module namespaces are not supported; rename it if that is not meant");
        }
      }
    }
  }

  /** Takes back what a unit added, before it is loaded again. */
  void forget(Unit unit) {
    units.remove(unit);
    firstDefiner.values().removeIf(unit::equals);

    for (Predicate predicate : unit.predicates) {
      for (Clause clause : predicate.clauses()) {
        if (unit.sources.contains(clause.place().source())) {
          database.erase(predicate, clause);
        }
      }
      if (predicate.clauses().isEmpty()
          && units.stream().noneMatch(other -> other.predicates.contains(predicate))) {
        database.undefine(predicate);
      }
    }
  }
}

package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.Place;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Warnings;

/** The units that are loaded, and which of them defines what. */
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
    Unit unit = new Unit(name, database.modules().user);
    units.add(unit);
    return unit;
  }

  List<Sentence> queries() {
    List<Sentence> queries = new ArrayList<>();
    for (Unit unit : units) {
      queries.addAll(unit.queries);
    }
    return queries;
  }

  void allowInSeveralFiles(Predicate predicate) {
    multifile.add(predicate);
  }

  /**
   * Notes that a unit has a clause for a predicate. Other systems would replace one unit's by the
   * other's.
   */
  void noteClause(Unit unit, Predicate predicate, Place place) {
    Unit first = firstDefiner.putIfAbsent(predicate, unit);
    boolean clash = first != null && first != unit && !multifile.contains(predicate);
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

  void moved(Predicate from, Predicate to) {
    Unit first = firstDefiner.remove(from);
    if (first != null) {
      firstDefiner.put(to, first);
    }
    for (Unit unit : units) {
      if (unit.predicates.remove(from)) {
        unit.predicates.add(to);
      }
    }
  }

  /** Takes back what a unit added, before it is loaded again. */
  void forget(Unit unit) {
    units.remove(unit);
    firstDefiner.values().removeIf(unit::equals);

    for (Predicate predicate : List.copyOf(unit.predicates)) {
      for (Clause clause : predicate.clauses()) {
        if (unit.sources.contains(clause.place().source())) {
          database.erase(predicate, clause);
        }
      }
      if (predicate.clauses().isEmpty()
          && units.stream().noneMatch(other -> other.predicates.contains(predicate))) {
        database.undefine(predicate);
        database.modules().forget(predicate);
      }
    }
  }
}

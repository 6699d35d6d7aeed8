package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.syntax.ReadTerm;

/** One file or text of the program, and what it has declared of itself. */
final class Unit {
  /** A goal to run when the unit has been read. */
  record Initialization(Term goal, Place place) {}

  final String name;

  /** The predicates that it declares or has clauses for. */
  final Set<Predicate> predicates = new LinkedHashSet<>();

  /** Those that had clauses from another unit already. */
  final Set<Predicate> sharing = new HashSet<>();

  /** The predicates that it is known to give to other units. */
  final Set<Indicator> exports = new HashSet<>();

  final List<ReadTerm> queries = new ArrayList<>();

  final List<Initialization> initializations = new ArrayList<>();
  final Conditions conditions = new Conditions();

  /** The names of the sources that its clauses came from: its own, and those that it includes. */
  final Set<String> sources = new HashSet<>();

  boolean setsDoubleQuotes;
  boolean isModule;

  /** An error in a library is reported at the user's call. */
  boolean isLibrary;

  boolean tablesRecursion;

  Unit(String name) {
    this.name = name;
  }
}

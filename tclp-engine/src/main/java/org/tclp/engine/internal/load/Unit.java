package org.tclp.engine.internal.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Predicate;

/** One file or text of the program, and what it has declared of itself. */
final class Unit {
  /** A goal to run when the unit has been read. */
  record Initialization(Term goal, Place place) {}

  final String name;

  /** The predicates that it declares or has clauses for. */
  final Set<Predicate> predicates = new LinkedHashSet<>();

  /** Those that had clauses from another unit already. */
  final Set<Predicate> sharing = new HashSet<>();

  /** The imports that it has made before it became a module. */
  final List<Runnable> earlyImports = new ArrayList<>();

  /** What its operators have replaced, newest first. */
  final Deque<Operator> hiddenOperators = new ArrayDeque<>();

  final List<Sentence> queries = new ArrayList<>();

  final List<Initialization> initializations = new ArrayList<>();
  final Conditions conditions = new Conditions();
  final SingleSidedRules singleSided = new SingleSidedRules();

  /** The names of the sources that its clauses came from: its own, and those that it includes. */
  final Set<String> sources = new HashSet<>();

  boolean setsDoubleQuotes;
  boolean isModule;
  boolean isTopLevel;

  /** Its own module, or else that of the unit that loads it. */
  Namespace module;

  /** The module at whose end its operators cease to hold, if any. */
  @Nullable Unit operatorScope;

  /** An error in a library is reported at the user's call. */
  boolean isLibrary;

  boolean tablesRecursion;

  Unit(String name, Namespace module) {
    this.module = module;
    this.name = name;
  }
}

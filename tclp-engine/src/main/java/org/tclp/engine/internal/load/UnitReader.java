package org.tclp.engine.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.builtin.Arguments;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.ModuleClause;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TermReader;

/** Reads the sentences of one unit: adds its clauses, and obeys or runs its directives. */
final class UnitReader {
  private static final int MOST_ERRORS_LISTED = 20;
  private static final Atom END_OF_FILE = Atom.of("end_of_file");

  private final Loader loader;
  private final Database database;
  private final Unit unit;
  private final @Nullable Inspection inspection;

  UnitReader(Loader loader, Unit unit, @Nullable Inspection inspection) {
    this.loader = loader;
    database = loader.database;
    this.unit = unit;
    this.inspection = inspection;
  }

  /** Reads the unit's text, and then does what had to wait for its end. */
  void load(String text) {
    read(unit.name, text);
    unit.singleSided.close((clause, read) -> handle(clause, read, read.place()));
    database.modules().settle();
    if (unit.tablesRecursion) {
      loader.tables.tableLoops(unit.predicates);
    }
    for (int i = 0; i < unit.initializations.size(); i++) {
      run(unit.initializations.get(i).goal(), unit.initializations.get(i).place());
    }
  }

  /** Reads the unit's own text, or one that it includes. */
  void read(String name, String text) {
    unit.sources.add(name);
    TermReader reader = new TermReader(name, text, database.operators());
    Place last = Place.UNKNOWN;
    for (ReadTerm read = next(reader);
        read != null && read.term() != END_OF_FILE;
        read = next(reader)) {
      last = read.place();
      try {
        expand(read, last);
      } catch (ProgramException e) {
        if (inspection == null) {
          throw e.at(last);
        }
        inspection.errors().add(e.at(last));
      }
    }
    if (name.equals(unit.name) && expansion().rewritesTerms()) {
      expand(database.read(name, END_OF_FILE.name()), last);
    }
    if (unit.conditions.lacksEndif() && name.equals(unit.name)) {
      throw Arguments.missing(
              "endif",
              Atom.of(name),
              "an if directive is still open after this clause; add ':- endif.'")
          .at(last);
    }
  }

  /** What a condition skips may be in another system's syntax. */
  private @Nullable ReadTerm next(TermReader reader) {
    reader.setDoubleQuotes(database.doubleQuotes());
    while (true) {
      loader.cancellation.check();
      try {
        return reader.next();
      } catch (ProgramException e) {
        if (unit.conditions.isSkipping()) {
          continue;
        }
        if (inspection == null) {
          throw withLaterErrors(e, reader);
        }
        inspection.errors().add(e);
      }
    }
  }

  /** Reads on without loading, and attaches the later syntax errors as suppressed ones. */
  private ProgramException withLaterErrors(ProgramException first, TermReader reader) {
    for (int listed = 1; listed < MOST_ERRORS_LISTED; ) {
      loader.cancellation.check();
      try {
        ReadTerm read = reader.next();
        if (read == null) {
          break;
        }
        if (read.term() instanceof Struct directive
            && directive.is(":-", 1)
            && directive.arg(0) instanceof Struct op
            && op.is("op", 3)) {
          loader.obey(op, read.place());
        }
      } catch (ProgramException e) {
        if (e.place().isKnown()) {
          first.addSuppressed(e);
          listed++;
        }
      }
    }
    return first;
  }

  /** Hooks are not run in an inspection, nor on a jar's library. */
  private Expansion expansion() {
    return new Expansion(
        database.modules(),
        unit.module,
        hook -> inspection == null && !unit.isLibrary && loader.runner.solveOnce(hook));
  }

  private void expand(ReadTerm read, Place place) {
    for (Term term :
        unit.conditions.isSkipping() ? List.of(read.term()) : expansion().of(read.term())) {
      handle(term, read, place);
    }
  }

  private void handle(Term term, ReadTerm read, Place place) {
    if (term instanceof Struct directive && directive.is(":-", 1)) {
      if (inspection != null) {
        inspection.meetDirective(read);
      }
      if (!unit.conditions.obey(directive.arg(0), loader.runner) && !unit.conditions.isSkipping()) {
        direct(directive.arg(0), place);
      }
    } else if (unit.conditions.isSkipping() || term == END_OF_FILE) {
      return;
    } else if (term instanceof Struct query && query.is("?-", 1)) {
      if (term == read.term()) {
        unit.queries.add(Sentence.goal("?-", query.arg(0), read, unit));
      } else {
        direct(query.arg(0), place);
      }
    } else {
      Term clause = unit.singleSided.translate(term, unit.module.name, read);
      define(
          new Sentence(ModuleClause.of(clause, unit.module, database.modules()), read, unit),
          place);
    }
  }

  private void define(Sentence sentence, Place place) {
    Indicator name = sentence.clause().rule().indicator();
    Predicate predicate =
        database.modules().define(sentence.clause().owner(), name, Modules.Claim.CLAUSE);
    if (!predicate.isDefined()) {
      Dialects.checkDefinition(name, loader.warnings, place);
      if (inspection != null && Expansion.isHook(name)) {
        loader.warnings.warn(
            place, "the program is only read here, so " + name + " rewrites nothing");
      }
    }
    loader.units.noteClause(unit, predicate, place);
    loader.linkage.add(sentence, predicate);
    if (inspection != null) {
      inspection.add(sentence);
    }
  }

  /** Declarations need no machine, which spares wiring a domain that a later one replaces. */
  private void direct(Term directive, Place place) {
    Directives directives = new Directives(loader, unit, place);
    List<Term> goals = Terms.conjuncts(directive);
    int obeyed = 0;
    while (obeyed < goals.size()
        && !(goals.get(obeyed) instanceof Var)
        && directives.obey(goals.get(obeyed))) {
      obeyed++;
    }
    if (obeyed < goals.size()) {
      run(Terms.conjunction(goals.subList(obeyed, goals.size())), place);
    }
  }

  private void run(Term goal, Place place) {
    if (inspection != null) {
      inspection.skip(goal, place, unit);
      return;
    }
    try {
      database.modules().settle();
      if (!loader.runner.solveOnce(new Linker(database).goal(goal, unit.module))) {
        loader.warnings.warn(place, "the directive failed");
      }
    } catch (ProgramException e) {
      throw e.at(place);
    }
  }
}

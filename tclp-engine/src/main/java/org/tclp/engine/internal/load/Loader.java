package org.tclp.engine.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tclp.api.ConfigurationException;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Warning;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.machine.Compiler;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.TableDeclarations;
import org.tclp.engine.internal.syntax.Grammar;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.SourceText;
import org.tclp.engine.internal.syntax.TermReader;

/** Reads programs into the database, and runs their directives. */
public final class Loader {
  private final Session session;
  private final List<ReadTerm> queries = new ArrayList<>();

  public Loader(Session session) {
    this.session = session;
  }

  /** The {@code ?-} queries of the texts loaded so far. */
  public List<ReadTerm> queries() {
    return queries;
  }

  public void load(Path file) {
    load(file.toString(), SourceText.read(file));
  }

  public void load(String name, String text) {
    TermReader reader = new TermReader(name, text, session.operators());
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      session.cancellation().check();
      try {
        handle(read);
      } catch (ProgramException e) {
        throw e.at(read.place());
      }
    }
  }

  /** Loads the part of the library that defines a predicate, if there is one. */
  public void loadLibrary(Indicator wanted) {}

  private void handle(ReadTerm read) {
    Term term = read.term();
    if (term instanceof Struct directive && directive.is(":-", 1)) {
      direct(directive.arg(0), read);
    } else if (term instanceof Struct query && query.is("?-", 1)) {
      queries.add(read);
    } else {
      addClause(
          term instanceof Struct rule && rule.is("-->", 2) ? Grammar.translate(term) : term,
          read.place(),
          read::placeOf);
    }
  }

  /** Adds a live clause at the end of one of the user's predicates. */
  public void addClause(Term clause, Place place, Function<Term, Place> places) {
    boolean isRule = clause instanceof Struct rule && rule.is(":-", 2);
    Term head = isRule ? ((Struct) clause).arg(0) : clause;
    Term body = isRule ? ((Struct) clause).arg(1) : Atom.TRUE;
    Indicator indicator = Indicator.of(head);
    if (Construct.of(indicator) != null) {
      throw ProgramException.error(
          Struct.of(
              "permission_error",
              Atom.of("modify"),
              Atom.of("static_procedure"),
              indicator.toTerm()),
          "a program cannot define " + indicator + ", which is part of the language");
    }
    Database database = session.database();
    Term[] arguments = head instanceof Struct struct ? struct.args() : new Term[0];
    database.add(
        database.predicate(indicator, false),
        Compiler.compile(arguments, body, database, false, place, places),
        true);
  }

  private void direct(Term goal, ReadTerm read) {
    if (!declare(goal) && !session.machine().solveOnce(goal)) {
      session.host().warnings().accept(new Warning(read.place(), "the directive failed"));
    }
  }

  /** Takes a directive if it is a declaration, which runs none of the program's goals. */
  boolean declare(Term goal) {
    if (goal instanceof Struct table && table.is("table", 1)) {
      TableDeclarations.declare(table.arg(0), session.database());
    } else if (goal instanceof Struct domain && domain.is("domain", 1)) {
      chooseDomains(domain.arg(0));
    } else {
      return false;
    }
    return true;
  }

  private void chooseDomains(Term names) {
    List<String> chosen = new ArrayList<>();
    for (Term name :
        names instanceof Struct list && list.is(Atom.CONS, 2)
            ? Terms.elements(names)
            : Terms.conjuncts(names)) {
      // Unquoted, a name with a hyphen reads as a subtraction.
      chosen.add(
          name instanceof Struct parts && parts.is("-", 2)
              ? parts.arg(0) + "-" + parts.arg(1)
              : name.toString());
    }
    try {
      session.catalog().choose(chosen);
    } catch (ConfigurationException e) {
      throw ProgramException.error(
          Struct.of("existence_error", Atom.of("domain"), names), String.valueOf(e.getMessage()));
    }
    session.chooseDomains(chosen);
  }
}

package org.tclp.engine.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.syntax.Grammar;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.SourceText;
import org.tclp.engine.internal.syntax.TermReader;

/** Reads programs without running their goals, and goes on after an error. */
public final class Inspection {
  /** A sentence, split at its neck. */
  public record Item(Term head, Term body, ReadTerm read) {}

  private final Session session;
  private final List<Item> clauses = new ArrayList<>();
  private final List<Item> directives = new ArrayList<>();
  private final List<Item> queries = new ArrayList<>();
  private final List<ProgramException> errors = new ArrayList<>();

  public Inspection(Session session) {
    this.session = session;
  }

  public List<Item> clauses() {
    return clauses;
  }

  public List<Item> directives() {
    return directives;
  }

  public List<Item> queries() {
    return queries;
  }

  public List<ProgramException> errors() {
    return errors;
  }

  public Item query(String goal) {
    ReadTerm read = TermReader.readOne("query", goal, session.operators());
    Term body =
        read.term() instanceof Struct query && query.is("?-", 1) ? query.arg(0) : read.term();
    return new Item(Atom.of("?-"), body, read);
  }

  public void read(Path file) {
    read(file.toString(), SourceText.read(file));
  }

  public void read(String name, String text) {
    TermReader reader = new TermReader(name, text, session.operators());
    while (true) {
      Place place = Place.UNKNOWN;
      try {
        ReadTerm read = reader.next();
        if (read == null) {
          return;
        }
        place = read.place();
        take(read);
      } catch (ProgramException e) {
        errors.add(e.at(place));
      }
    }
  }

  private void take(ReadTerm read) {
    Term term = read.term();
    if (term instanceof Struct directive && directive.is(":-", 1)) {
      if (!session.loader().declare(directive.arg(0), read.place())) {
        directives.add(new Item(directive.name(), directive.arg(0), read));
      }
    } else if (term instanceof Struct query && query.is("?-", 1)) {
      queries.add(new Item(query.name(), query.arg(0), read));
    } else {
      Term clause =
          term instanceof Struct rule && rule.is("-->", 2) ? Grammar.translate(term) : term;
      session.loader().addClause(clause, read.place(), read::placeOf);
      clauses.add(
          clause instanceof Struct rule && rule.is(":-", 2)
              ? new Item(rule.arg(0), rule.arg(1), read)
              : new Item(clause, Atom.TRUE, read));
    }
  }
}

package org.tclp.engine.internal.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.syntax.ReadTerm;

/** Reads programs without running their goals, and goes on after an error. */
public final class Inspection {
  /** A sentence, split at its neck. */
  public record Item(Term head, Term body, ReadTerm read) {}

  private final Loader loader;
  private final List<Item> clauses = new ArrayList<>();
  private final List<Item> directives = new ArrayList<>();
  private final Map<Place, ReadTerm> met = new HashMap<>();
  private final List<ProgramException> errors = new ArrayList<>();

  public Inspection(Loader loader) {
    this.loader = loader;
    loader.inspectFor(this);
  }

  public List<Item> clauses() {
    return clauses;
  }

  public List<Item> directives() {
    return directives;
  }

  public List<Item> queries() {
    List<Item> queries = new ArrayList<>();
    for (ReadTerm read : loader.queries()) {
      Struct query = (Struct) read.term();
      queries.add(new Item(query.name(), query.arg(0), read));
    }
    return queries;
  }

  public List<ProgramException> errors() {
    return errors;
  }

  public Item query(String goal) {
    ReadTerm read = loader.database.read("query", goal);
    Term body =
        read.term() instanceof Struct query && query.is("?-", 1) ? query.arg(0) : read.term();
    return new Item(Atom.of("?-"), body, read);
  }

  /** Adds live clauses that stand in no text. */
  public void add(List<Term> given) {
    ReadTerm nowhere = loader.database.read("data", "true");
    for (Term clause : given) {
      loader.addClause(clause, Place.UNKNOWN, goal -> Place.UNKNOWN);
      Rule rule = Rule.of(clause);
      clauses.add(new Item(rule.head(), rule.body(), nowhere));
    }
  }

  public void read(Path file) {
    loader.load(file);
  }

  public void read(String name, String text) {
    loader.load(name, text);
  }

  void meetDirective(ReadTerm read) {
    met.put(read.place(), read);
  }

  /** Notes a goal of the directive at that place, which a load would have run. */
  void skip(Term goal, Place place) {
    directives.add(new Item(Atom.of(":-"), goal, Objects.requireNonNull(met.get(place))));
  }
}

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
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.ModuleClause;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.syntax.ReadTerm;

/** Reads programs without running their goals, and goes on after an error. */
public final class Inspection {

  private final Loader loader;
  private final List<Sentence> clauses = new ArrayList<>();
  private final List<Sentence> directives = new ArrayList<>();
  private final Map<Place, ReadTerm> met = new HashMap<>();
  private final List<ProgramException> errors = new ArrayList<>();

  public Inspection(Loader loader) {
    this.loader = loader;
    loader.inspectFor(this);
  }

  public List<Linked> clauses() {
    return link(clauses);
  }

  public List<Linked> directives() {
    return link(directives);
  }

  public List<Linked> queries() {
    return loader.queries();
  }

  private List<Linked> link(List<Sentence> sentences) {
    return sentences.stream().map(sentence -> sentence.link(loader.database)).toList();
  }

  public List<ProgramException> errors() {
    return errors;
  }

  public Linked query(String goal) {
    ReadTerm read = loader.database.read("query", goal);
    Term body =
        read.term() instanceof Struct query && query.is("?-", 1) ? query.arg(0) : read.term();
    Linker linker = new Linker(loader.database);
    return new Linked(
        new Rule(Atom.of("?-"), linker.goal(body, loader.database.modules().user)), read, linker);
  }

  /** Adds live clauses that stand in no text. */
  public void add(List<Term> given) {
    ReadTerm nowhere = loader.database.read("data", "true");
    for (Term clause : given) {
      loader.addClause(clause, Place.UNKNOWN, goal -> Place.UNKNOWN);
      clauses.add(
          new Sentence(
              ModuleClause.of(clause, loader.goals.module, loader.database.modules()),
              nowhere,
              loader.goals));
    }
  }

  public void read(Path file) {
    loader.load(file);
  }

  public void read(String name, String text) {
    loader.load(name, text);
  }

  void add(Sentence clause) {
    clauses.add(clause);
  }

  void meetDirective(ReadTerm read) {
    met.put(read.place(), read);
  }

  /** Notes a goal of the directive at that place, which a load would have run. */
  void skip(Term goal, Place place, Unit unit) {
    directives.add(Sentence.goal(":-", goal, Objects.requireNonNull(met.get(place)), unit));
  }
}

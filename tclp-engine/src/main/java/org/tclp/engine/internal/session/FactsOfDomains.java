package org.tclp.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Fact;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Stores;

/** Gives the domains the facts of the program that they read, and again when those change. */
final class FactsOfDomains {
  private final Database database;
  private final Machine machine;
  private final List<Domain> chosen;
  private boolean current;

  FactsOfDomains(Database database, Machine machine) {
    this.database = database;
    this.machine = machine;
    chosen = machine.domains().chosen();
  }

  /** Notes a change to a predicate. True if a domain reads it. */
  boolean changed(Predicate predicate) {
    boolean read = false;
    for (Domain domain : chosen) {
      read |= domain.facts().contains(predicate.indicator());
    }
    current &= !read;
    return read;
  }

  /** They cannot catch up while constraints that rest on the old facts may be alive. */
  void requireCurrent(Stores stores) {
    for (int domain = 0; !current && domain < chosen.size(); domain++) {
      boolean inUse = stores.isInUse(domain) || machine.tree().owner() != null;
      if (inUse && !chosen.get(domain).facts().isEmpty()) {
        throw ProgramException.error(
            Struct.of(
                "permission_error",
                Atom.of("modify"),
                Atom.of("domain"),
                Atom.of(chosen.get(domain).name())),
            "the facts of the domain "
                + chosen.get(domain).name()
                + " changed while its constraints were in use; change them in an earlier query or directive");
      }
    }
    catchUp();
  }

  void catchUp() {
    for (int domain = 0; !current && domain < chosen.size(); domain++) {
      List<Fact> facts = new ArrayList<>();
      for (Indicator indicator : chosen.get(domain).facts()) {
        for (Clause clause : database.predicate(indicator, false).clauses()) {
          if (!clause.isFact()) {
            throw ProgramException.error(
                    Struct.of("domain_error", Atom.of("fact"), indicator.toTerm()),
                    "the domain "
                        + chosen.get(domain).name()
                        + " reads "
                        + indicator
                        + " as facts, and this is a rule; give the rule another name")
                .at(clause.place());
          }
          facts.add(new Fact(new Struct(indicator.name(), clause.head()), clause.place()));
        }
      }
      machine.domains().solver(domain).load(facts);
    }
    current = true;
  }
}

package org.tclp.engine.internal.load;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.ModuleClause;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.syntax.ReadTerm;

/**
 * A clause, directive or query as it stands in a unit. The head of a directive or query is its
 * neck.
 */
record Sentence(ModuleClause clause, ReadTerm read, Unit unit) {
  static Sentence goal(String neck, Term goal, ReadTerm read, Unit unit) {
    return new Sentence(
        new ModuleClause(new Rule(Atom.of(neck), goal), unit.module, unit.module), read, unit);
  }

  boolean mayChange() {
    return Linker.mayChange(clause.rule(), clause.context());
  }

  Linked asWritten() {
    return new Linked(clause.rule(), read, null);
  }

  /** With the names that its predicates have in the database now. */
  Linked link(Database database) {
    Linker linker = new Linker(database);
    return new Linked(linker.rule(clause), read, linker);
  }
}

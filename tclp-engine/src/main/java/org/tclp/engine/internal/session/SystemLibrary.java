package org.tclp.engine.internal.session;

import java.util.List;
import org.tclp.api.domain.Domain;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.builtin.Builtins;
import org.tclp.engine.internal.builtin.ConstraintSyntax;
import org.tclp.engine.internal.builtin.Procedures;
import org.tclp.engine.internal.builtin.Registry;
import org.tclp.engine.internal.builtin.Surroundings;
import org.tclp.engine.internal.load.DirectiveGoals;
import org.tclp.engine.internal.load.Library;
import org.tclp.engine.internal.load.Loader;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Catalog;

/**
 * Defines each system predicate on its first use: a constraint, or one of the library or the
 * built-ins.
 */
final class SystemLibrary implements Registry {
  private final Database database;
  private final Catalog catalog;
  private final Surroundings surroundings;
  private final Loader loader;
  private final Library library;
  private final Builtins builtins;
  private boolean hasDirectives;

  SystemLibrary(Database database, Catalog catalog, Surroundings surroundings, Loader loader) {
    this.database = database;
    this.catalog = catalog;
    this.surroundings = surroundings;
    this.loader = loader;
    library = new Library(database);
    builtins = new Builtins(this, surroundings);
  }

  void provide(Predicate wanted, List<Domain> chosen) {
    Indicator name = wanted.indicator();
    if (catalog.isConstraint(name, chosen) || Relation.indicators().contains(name)) {
      database.implement(
          wanted, ConstraintSyntax.posting(name.name(), surroundings.facts()), Purity.PURE);
    } else if (!Procedures.define(this, name, chosen) && !library.load(name)) {
      if (!hasDirectives) {
        hasDirectives = true;
        DirectiveGoals.define(this, loader);
      }
      builtins.defineUntil(wanted::isDefined);
    }
  }

  @Override
  public void define(String name, int arity, Purity purity, Builtin builtin) {
    database.implement(database.predicate(Indicator.of(name, arity), true), builtin, purity);
  }
}

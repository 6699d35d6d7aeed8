package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.Place;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.ClauseCompiler;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Predicate;

/**
 * Compiles the clauses of a text, and again those of modules whose names come to mean something
 * else.
 */
final class Linkage implements Modules.Listener {
  private final Database database;
  private final ClauseCompiler compiler;
  private final Units units;
  private final List<Kept> kept = new ArrayList<>();

  private static final class Kept {
    final Sentence source;
    Predicate predicate;
    Clause compiled;

    Kept(Sentence source, Predicate predicate, Clause compiled) {
      this.source = source;
      this.predicate = predicate;
      this.compiled = compiled;
    }
  }

  Linkage(Database database, ClauseCompiler compiler, Units units) {
    this.database = database;
    this.compiler = compiler;
    this.units = units;
  }

  void add(Sentence clause, Predicate predicate) {
    Clause compiled = compile(clause);
    database.add(predicate, compiled, true);
    if (clause.mayChange()) {
      kept.add(new Kept(clause, predicate, compiled));
    }
  }

  private Clause compile(Sentence clause) {
    Linked linked = clause.mayChange() ? clause.link(database) : clause.asWritten();
    return clause.unit().isLibrary
        ? compiler.compile(
            linked.rule(), clause.read().variables(), Place.UNKNOWN, goal -> Place.UNKNOWN)
        : compiler.compile(
            linked.rule(), clause.read().variables(), clause.read().place(), linked::placeOf);
  }

  @Override
  public void moved(Predicate from, Predicate to) {
    kept.stream()
        .filter(clause -> clause.predicate == from)
        .forEach(clause -> clause.predicate = to);
    units.moved(from, to);
  }

  @Override
  public void relink() {
    kept.removeIf(clause -> clause.compiled.isErased());
    Map<Predicate, Map<Clause, Clause>> successors = new LinkedHashMap<>();
    for (Kept clause : kept) {
      Clause old = clause.compiled;
      clause.compiled = compile(clause.source);
      successors
          .computeIfAbsent(clause.predicate, unused -> new IdentityHashMap<>())
          .put(old, clause.compiled);
    }
    successors.forEach(database::replace);
  }
}

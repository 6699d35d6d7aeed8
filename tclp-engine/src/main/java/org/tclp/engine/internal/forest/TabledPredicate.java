package org.tclp.engine.internal.forest;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.internal.program.Datalog;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.ConstraintPool;
import org.tclp.engine.internal.store.StoredLiteral;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.CallWidening;

/** The generators of one predicate, and the rules that they follow. */
final class TabledPredicate {
  final Predicate predicate;
  final Setup setup;

  /** The dynamic and tabled predicates that its generators have called. */
  final Set<Predicate> uses = new HashSet<>();

  /** How many of its generators are running. */
  int running;

  /** How many answers its running generators have replaced after consumers were given them. */
  long wasted;

  /** The constraints of its calls and answers. */
  ConstraintPool pool = new ConstraintPool();

  private Rules rules;
  private int reviewedVersion;
  private Generators generators;
  private @Nullable CallWidening callWidening;
  private @Nullable Predicate lastUsed;
  private @Nullable Datalog datalog;

  TabledPredicate(Predicate predicate, Setup setup) {
    this.predicate = predicate;
    this.setup = setup;
    rules = Rules.of(predicate, setup);
    reviewedVersion = setup.database().rulesVersion();
    generators = new Generators(this, setup.domains());
  }

  /** Chooses the rules anew if the program's have changed. */
  void review() {
    if (reviewedVersion != setup.database().rulesVersion()) {
      datalog = null;
      rules = Rules.of(predicate, setup);
      reviewedVersion = setup.database().rulesVersion();
    }
  }

  Rules rules() {
    return rules;
  }

  boolean aggregates() {
    return rules.aggregate() != null;
  }

  CallWidening callWidening() {
    if (callWidening == null) {
      callWidening =
          new CallWidening(
              rules.strategy().widening(), setup.domains(), setup.entailment(), setup.database());
    }
    return callWidening;
  }

  Generators generators() {
    return generators;
  }

  void add(Generator generator) {
    wasted = running++ == 0 ? 0 : wasted;

    generators.add(generator);
  }

  void closed(Generator generator) {
    running--;
    generators.closed(generator);
  }

  /** Forgets the generators. Calls that are reading their tables go on undisturbed. */
  void drop() {
    if (generators.count() > 0) {
      callWidening = null;
      datalog = null;
      pool = new ConstraintPool();
      generators = new Generators(this, setup.domains());
    }
  }

  /** Forgets some of the generators. */
  void drop(java.util.function.Predicate<Generator> unwanted) {
    List<Generator> kept = generators.all().filter(unwanted.negate()).toList();
    drop();
    for (Generator generator : kept) {
      generators.add(generator);
      if (generator.isComplete()) {
        generators.closed(generator);
      }
    }
  }

  OptionalLong datalogClauses() {
    if (datalog == null) {
      datalog = new Datalog(predicate, setup.database());
    }
    return datalog.clauses();
  }

  void noteUse(Predicate used) {
    if (used != lastUsed) {
      lastUsed = used;
      uses.add(used);
    }
  }

  void countCheck() {
    if (setup.listener() != null) {
      setup.listener().entailmentChecked(predicate.indicator());
    }
  }

  /** An entailment check between two of its calls or answers. */
  boolean covers(Tuple general, Tuple specific) {
    countCheck();
    return setup.entailment().covers(general, specific);
  }

  Literal literal(Term[] arguments, Tuple constraints) {
    return new StoredLiteral(
        predicate.indicator().apply(arguments),
        constraints,
        setup.domains(),
        setup.database().operators());
  }
}

package org.tclp.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.builtin.ConstraintSyntax;
import org.tclp.engine.internal.forest.Strategy;
import org.tclp.engine.internal.load.Inspection;
import org.tclp.engine.internal.load.Linked;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.PurityAnalysis;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.program.UnknownPredicate;
import org.tclp.engine.internal.session.Session;
import org.tclp.engine.internal.store.Numbering;

/**
 * A program as it is written, for tools that analyse it. Reading it runs no goal: only declarations
 * take effect, and the conditions of {@code :- if(...)} are decided. Get one from {@link
 * Engine.Builder#read(List)}.
 */
public final class Program {
  /** What a goal calls. */
  public enum Kind {
    /** A predicate that the program defines or declares. */
    DEFINED,
    /** A constraint of some installed domain, in any of its notations. */
    CONSTRAINT,
    /** A control construct, a built-in or a predicate of the library. */
    BUILTIN,
    /** Nothing. */
    UNDEFINED
  }

  private final Session session;
  private final Inspection inspection;

  Program(Session session, Inspection inspection) {
    this.session = session;
    this.inspection = inspection;
  }

  /** The facts and rules in the order of the text, with grammar rules translated. */
  public List<Sentence> clauses() {
    return inspection.clauses().stream().map(Sentence::new).toList();
  }

  /** The directives that are not declarations, and so were not run. Their head is {@code :-}. */
  public List<Sentence> directives() {
    return inspection.directives().stream().map(Sentence::new).toList();
  }

  /** The queries. Their head is {@code ?-}. */
  public List<Sentence> queries() {
    return inspection.queries().stream().map(Sentence::new).toList();
  }

  /**
   * Reads a goal with the program's operators, as one more query.
   *
   * @throws ProgramException if it has a syntax error
   */
  public Sentence query(String goal) {
    return new Sentence(inspection.query(goal));
  }

  /** The syntax errors, and the clauses and declarations that were refused, in order. */
  public List<ProgramException> errors() {
    return List.copyOf(inspection.errors());
  }

  /** The domains that it would run on, {@code herbrand} first. */
  public List<Domain> domains() {
    return session.domains();
  }

  /** What a call to the predicate would run. */
  public Kind kind(Indicator indicator) {
    if (Construct.of(indicator) != null) {
      return Kind.BUILTIN;
    }
    if (predicate(indicator).isDefined()) {
      return Kind.DEFINED;
    }
    if (session.database().resolve(predicate(indicator)) == null) {
      return Kind.UNDEFINED;
    }
    return ConstraintSyntax.isConstraint(indicator, session.catalog())
        ? Kind.CONSTRAINT
        : Kind.BUILTIN;
  }

  /** Whether calls to the predicate go through a table, given its declarations and the settings. */
  public boolean isTabled(Indicator indicator) {
    return session.isTabled(predicate(indicator));
  }

  /** Whether the program or the library declares it tabled, whatever the settings. */
  public boolean isDeclaredTabled(Indicator indicator) {
    Predicate called = session.database().resolve(predicate(indicator));
    return called != null && called.tabling() != null;
  }

  /** Whether its table aggregates or widens, and so may give answers that no clause gave. */
  public boolean altersAnswers(Indicator indicator) {
    Tabling tabling = predicate(indicator).tabling();
    return tabling != null && (tabling.aggregates() || tabling.widens());
  }

  /**
   * Whether the predicate is tabled as in the paper, given its declarations, what it calls and the
   * settings: its calls and answers are precise, and are dropped when an earlier one covers them.
   */
  public boolean usesEntailment(Indicator indicator) {
    Predicate predicate = predicate(indicator);
    Tabling tabling = predicate.tabling();
    if (tabling == null || tabling.aggregates()) {
      return false;
    }
    Strategy strategy = session.configuration().strategyOf(predicate);
    return !PurityAnalysis.of(predicate, session.database()).purity().isImpure()
        && strategy.isThatOfThePaper();
  }

  /** Whether the predicate is declared dynamic. */
  public boolean isDynamic(Indicator indicator) {
    return predicate(indicator).isDynamic();
  }

  /**
   * A {@linkplain Kind#CONSTRAINT constraint} as its domain is given it: Ciao's relations become
   * {@code #} relations, and clpq's braces become those joined by {@code ,} and {@code ;}.
   *
   * @throws ProgramException if the braces hold something else
   */
  public Term standardForm(Term constraint) {
    return ConstraintSyntax.standardForm(constraint);
  }

  /** How a constraint in standard form stands to the language of the program's domains. */
  public Domain.Fit fit(Struct constraint) {
    for (Domain domain : domains()) {
      if (domain.constraints().contains(Indicator.of(constraint))) {
        return domain.fit((Struct) new Numbering().store(constraint));
      }
    }
    return Domain.Fit.OUTSIDE;
  }

  /** What to do about a goal that is undefined, or is a constraint outside the domains. */
  public String advice(Term goal) {
    return goal instanceof Struct constraint && kind(Indicator.of(goal)) == Kind.CONSTRAINT
        ? session.catalog().advice(constraint, domains())
        : UnknownPredicate.advice(Indicator.of(goal), session.database());
  }

  /** As {@link Engine#write}. */
  public String write(Term term, Function<Term, String> names) {
    return session.write(term, names);
  }

  private Predicate predicate(Indicator indicator) {
    Predicate named = session.database().predicate(indicator, false);
    Predicate meant = session.database().resolve(named);
    return meant == null || meant.isSystem() ? named : meant;
  }

  /** A clause, directive or query. Its variables are {@link Var}s, which must stay unbound. */
  public static final class Sentence {
    private final Linked item;

    private Sentence(Linked item) {
      this.item = item;
    }

    /** An atom or a compound term. */
    public Term head() {
      return item.rule().head();
    }

    /** The goals, or {@code true} for a fact. */
    public Term body() {
      return item.rule().body();
    }

    /** The variables that have names, in order of appearance. */
    public Map<String, Var> variables() {
      return Collections.unmodifiableMap(item.read().variables());
    }

    /** Where it begins. */
    public Place place() {
      return item.read().place();
    }

    /** Where that very part first stands, or {@link #place()} if it is not in the text. */
    public Place placeOf(Term part) {
      return item.placeOf(part);
    }
  }
}

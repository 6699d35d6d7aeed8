package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Candidates;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.ClauseCompiler;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.ModuleClause;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.Qualified;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.store.Templates;

/** Reading and changing the user's clauses. A call sees them as they were when it began. */
final class Clauses {
  private Clauses() {}

  static void define(Registry registry, ClauseCompiler compiler) {
    registry.effect("assert", 1, (context, args) -> add(context, compiler, args[0], true));
    registry.effect("assertz", 1, (context, args) -> add(context, compiler, args[0], true));
    registry.effect("asserta", 1, (context, args) -> add(context, compiler, args[0], false));
    registry.define("clause", 2, Purity.IMPURE, Clauses::clause);
    registry.define("retract", 1, Purity.EFFECTFUL, Clauses::retract);
    registry.effect("retractall", 1, Clauses::retractAll);
    registry.effect("abolish", 1, Clauses::abolish);
    registry.define("current_predicate", 1, Purity.IMPURE, Clauses::currentPredicate);
    registry.define("$properties", 2, Purity.IMPURE, Clauses::properties);
  }

  /** The constraints on the clause's variables become its first goals. */
  private static void add(Context context, ClauseCompiler compiler, Term clause, boolean atEnd) {
    context.stores().doubtSharedVariables(true);
    Rule rule = claimed(context, clause);
    Predicate predicate = dynamic(context, rule);
    int constraints = 0;
    if (!Terms.isConstant(clause)
        && Terms.variables(clause).stream()
            .anyMatch(variable -> ((Var) variable).isConstrained())) {
      Struct described =
          (Struct)
              Copies.renamed(
                  context, Copies.described(context, Struct.of(":-", rule.head(), rule.body())));
      Rule copy = Rule.of(described.arg(0));
      List<Term> goals = Terms.elements(described.arg(1));
      constraints = goals.size();
      if (copy.body() != Atom.TRUE) {
        goals.add(copy.body());
      }
      rule = new Rule(copy.head(), Terms.conjunction(goals));
    }
    Clause compiled = compiler.compile(rule, Map.of(), Place.UNKNOWN, goal -> Place.UNKNOWN);
    context.database().add(predicate, compiled.withConstraints(constraints), atEnd);
  }

  /** A clause with the database's names. Its module gets a predicate for it, if it sees none. */
  private static Rule claimed(Context context, Term written) {
    Modules modules = context.database().modules();
    ModuleClause clause = ModuleClause.of(written, modules.user, modules);
    if (clause.owner().isUser() && clause.context().isUser()) {
      return clause.rule();
    }
    modules.define(clause.owner(), clause.rule().indicator(), Modules.Claim.ASSERTION);
    modules.settle();
    return new Linker(context.database()).rule(clause);
  }

  /** A pattern for clauses, with the database's name in its head. */
  private static Rule pattern(Context context, Term written) {
    Qualified whole = Qualified.of(written);
    Rule rule = Rule.of(whole.term());
    Term module =
        whole.term() instanceof Struct neck && neck.is(":-", 2)
            ? Qualified.of(whole.module(), neck.arg(0)).module()
            : whole.module();
    Indicator stored = Linker.link(module, rule.indicator(), context.database());
    return stored.equals(rule.indicator())
        ? rule
        : new Rule(stored.apply(rule.arguments()), rule.body());
  }

  /** The user's predicate of that name, or the one that was imported as that. */
  private static Predicate named(Context context, Indicator name) {
    Predicate predicate = context.database().predicate(name, false);
    return predicate.isDefined()
        ? predicate
        : context.database().aliases().getOrDefault(name, predicate);
  }

  /** The predicate of a rule, which becomes dynamic if it is new. */
  private static Predicate dynamic(Context context, Rule rule) {
    Predicate predicate = changeable(context, rule.indicator());
    if (!predicate.isDynamic()) {
      context.database().makeDynamic(predicate);
    }
    return predicate;
  }

  private static Predicate changeable(Context context, Indicator indicator) {
    Predicate predicate = named(context, indicator);
    if (!predicate.isDynamic() && (predicate.builtin() != null || !predicate.clauses().isEmpty())) {
      throw Arguments.forbidden(
          "modify",
          "static_procedure",
          indicator.toTerm(),
          "cannot change "
              + indicator
              + ", which is static; add ':- dynamic "
              + indicator
              + ".' to the program");
    }
    return predicate;
  }

  private static boolean clause(Context context, Term[] args) {
    Rule pattern = pattern(context, Struct.of(":-", args));
    Predicate predicate = named(context, pattern.indicator());
    return eachMatch(context, predicate, pattern, false);
  }

  private static boolean retract(Context context, Term[] args) {
    Rule pattern = pattern(context, args[0]);
    return eachMatch(context, changeable(context, pattern.indicator()), pattern, true);
  }

  private static boolean eachMatch(
      Context context, Predicate predicate, Rule pattern, boolean erase) {
    context.dependsOn(predicate);
    Term[] head = pattern.arguments();
    Candidates candidates = predicate.candidates(head);
    return context.choose(
        new Iterator<BooleanSupplier>() {
          @Override
          public boolean hasNext() {
            return candidates.hasNext();
          }

          @Override
          public BooleanSupplier next() {
            Clause clause = candidates.next();
            return () ->
                matches(context, clause, head, pattern.body())
                    && (!erase || context.database().erase(predicate, clause));
          }
        });
  }

  /** A clause matches as it was asserted: under its constraints, which are not part of its body. */
  private static boolean matches(Context context, Clause clause, Term[] head, Term body) {
    Bindings bindings = context.bindings();
    Term[] values = new Term[clause.slots()];
    Term rest = clause.body();
    if (clause.constraints() > 0 && !spellsOutConstraints(body, clause, bindings)) {
      List<Term> constraints = new ArrayList<>();
      while (constraints.size() < clause.constraints()) {
        Struct goals = (Struct) rest;
        boolean last = !goals.is(Atom.COMMA, 2);
        constraints.add(Templates.build(last ? goals : goals.arg(0), values, bindings));
        rest = last ? Atom.TRUE : goals.arg(1);
      }
      if (!context.solveOnce(Terms.conjunction(constraints))) {
        return false;
      }
    }
    return Templates.unifyAll(clause.head(), head, values, bindings)
        && Templates.unify(rest, body, values, bindings)
        && bindings.propagate();
  }

  /** Whether a pattern is for the clause as {@code listing/1} shows it. */
  private static boolean spellsOutConstraints(Term body, Clause clause, Bindings bindings) {
    return Terms.conjuncts(body).get(0) instanceof Struct
        && bindings.unifier(
                body, Templates.build(clause.body(), new Term[clause.slots()], bindings))
            != null;
  }

  private static void retractAll(Context context, Term[] args) {
    Rule pattern = claimed(context, args[0]);
    Predicate predicate = dynamic(context, pattern);
    Term[] head = pattern.arguments();
    Term anyBody = context.bindings().newVar();
    int mark = context.bindings().mark();
    for (Candidates candidates = predicate.candidates(head); candidates.hasNext(); ) {
      Clause clause = candidates.next();
      boolean matched = matches(context, clause, head, anyBody);
      context.bindings().undo(mark);
      if (matched) {
        context.database().erase(predicate, clause);
      }
    }
  }

  private static void abolish(Context context, Term[] args) {
    Predicate predicate = changeable(context, Declarations.stored(args[0], context.database()));
    for (Clause clause : predicate.clauses()) {
      context.database().erase(predicate, clause);
    }
  }

  private static boolean currentPredicate(Context context, Term[] args) {
    Qualified written = Qualified.of(args[0]);
    Term pattern = written.term();
    if (!(pattern instanceof Var || (pattern instanceof Struct slash && slash.is("/", 2)))) {
      throw ProgramException.type("predicate_indicator", pattern);
    }
    Term plain =
        pattern instanceof Struct slash
            ? Struct.of("/", Qualified.of(slash.arg(0)).term(), slash.arg(1))
            : pattern;
    return context.unifyWithEach(
        plain,
        context.database().modules().namesIn(written.module()).map(Indicator::toTerm).iterator());
  }

  /** Gives the list of the properties of a goal's predicate, or fails if it is undefined. */
  private static boolean properties(Context context, Term[] args) {
    Database database = context.database();
    Indicator indicator = Indicator.of(Linker.link(args[0], database));
    Predicate predicate = database.resolve(database.predicate(indicator, false));
    if (predicate == null && Construct.of(indicator) == null) {
      return false;
    }
    List<Term> properties = new ArrayList<>(List.of(Atom.of("defined"), Atom.of("visible")));
    properties.add(Atom.of(predicate != null && predicate.isDynamic() ? "dynamic" : "static"));
    if (predicate == null || predicate.isSystem()) {
      properties.add(Atom.of("built_in"));
    } else {
      context.dependsOn(predicate);
      properties.add(Struct.of("number_of_clauses", Rational.of(predicate.clauses().size())));
      if (predicate.tabling() != null) {
        properties.add(Atom.of("tabled"));
      }
    }
    return context.unify(args[1], Terms.list(properties));
  }
}

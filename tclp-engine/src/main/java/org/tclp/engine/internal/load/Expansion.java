package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.MetaArguments;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Numbering;
import org.tclp.engine.internal.syntax.Grammar;

/**
 * Rewrites what is read before it is loaded: by the program's {@code term_expansion/2}, as a
 * grammar rule, and by the program's {@code goal_expansion/2}.
 */
final class Expansion {
  private static final Indicator ON_TERMS = Indicator.of("term_expansion", 2);
  private static final Indicator ON_GOALS = Indicator.of("goal_expansion", 2);
  private static final int DEEPEST = 200;

  private final Modules modules;
  private final Namespace module;
  private final java.util.function.Predicate<Term> solver;

  /** The solver runs a goal to its first solution. */
  Expansion(Modules modules, Namespace module, java.util.function.Predicate<Term> solver) {
    this.modules = modules;
    this.module = module;
    this.solver = solver;
  }

  static boolean isHook(Indicator predicate) {
    return predicate.equals(ON_TERMS) || predicate.equals(ON_GOALS);
  }

  boolean rewritesTerms() {
    return !modules.hooks(module, ON_TERMS).isEmpty();
  }

  /**
   * The sentences that a term stands for. What no hook has changed is the very term that was read.
   */
  List<Term> of(Term read) {
    Term expanded = Objects.requireNonNullElse(ask(ON_TERMS, read), read);
    if (expanded == read
        || !(expanded == Atom.NIL || (expanded instanceof Struct cell && cell.is(Atom.CONS, 2)))) {
      return List.of(sentence(expanded));
    }
    return Terms.elements(expanded).stream().map(this::sentence).toList();
  }

  private Term sentence(Term term) {
    Term plain = term instanceof Struct rule && rule.is("-->", 2) ? Grammar.translate(term) : term;
    if (!(plain instanceof Struct rule
        && (rule.is(":-", 2) || rule.is(":-", 1) || rule.is("=>", 2))
        && !modules.hooks(module, ON_GOALS).isEmpty())) {
      return plain;
    }
    Term[] parts = rule.args();
    parts[parts.length - 1] = goal(parts[parts.length - 1]);
    if (rule.is("=>", 2) && parts[0] instanceof Struct guarded && guarded.is(Atom.COMMA, 2)) {
      parts[0] = new Struct(Atom.COMMA, guarded.arg(0), goal(guarded.arg(1)));
    }
    return new Struct(rule.name(), parts);
  }

  /** A goal, expanded until nothing more applies. */
  Term goal(Term body) {
    return goal(body.deref(), List.of());
  }

  /** A goal that comes again in its own expansion stays as it is. */
  private Term goal(Term goal, List<Term> expanding) {
    if (!(goal instanceof Struct || goal instanceof Atom)) {
      return goal;
    }
    Construct construct = Construct.of(goal);
    if (construct == Construct.AND) {
      return Terms.conjunction(
          Terms.conjuncts(goal).stream().map(each -> goal(each, expanding)).toList());
    }
    Term variant = new Numbering().store(goal);
    Term expanded = expanding.contains(variant) ? null : ask(ON_GOALS, goal);
    if (expanded == null) {
      return goal instanceof Struct struct ? arguments(struct, construct, expanding) : goal;
    }
    if (expanding.size() == DEEPEST) {
      throw ProgramException.limit(
          Struct.of("resource_error", Atom.of("nesting")),
          "goal_expansion/2 rewrites a goal past the limit of "
              + DEEPEST
              + " times; look for a rule that applies to its own result");
    }
    List<Term> longer = new ArrayList<>(expanding);
    longer.add(variant);
    return goal(expanded, longer);
  }

  private Term arguments(Struct goal, @Nullable Construct construct, List<Term> expanding) {
    Term[] parts = goal.args();
    boolean changed = false;
    for (int i = 0; i < parts.length; i++) {
      if (construct != null ? construct.isGoal(i) : MetaArguments.isGoal(Indicator.of(goal), i)) {
        parts[i] = goal(parts[i], expanding);
        changed |= parts[i] != goal.arg(i);
      }
    }
    return changed ? new Struct(goal.name(), parts) : goal;
  }

  private @Nullable Term ask(Indicator hook, Term term) {
    for (Predicate defined : modules.hooks(module, hook)) {
      Var result = new Var();
      modules.settle();
      if (solver.test(defined.indicator().apply(term, result))) {
        return result.deref();
      }
    }
    return null;
  }
}

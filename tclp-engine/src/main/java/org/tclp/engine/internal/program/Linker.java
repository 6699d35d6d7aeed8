package org.tclp.engine.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * Rewrites the goals of a module to the names that the database has for them. What needs no change
 * stays the same object.
 */
public final class Linker {
  /** The built-in that gives a meta-argument its module. */
  public static final String QUALIFIED = "$qualified";

  private final Modules modules;

  /** For each goal that was rewritten, the one that was written. */
  private final IdentityHashMap<Term, Term> origins = new IdentityHashMap<>(2);

  public Linker(Database database) {
    modules = database.modules();
  }

  /** A running goal, which may name a module. */
  public static Term link(Term goal, Database database) {
    if (!Qualified.hasModule(goal)) {
      return goal;
    }
    database.modules().settle();
    Qualified inner = Qualified.of(goal);
    return new Linker(database).goal(inner.term(), database.modules().existing(inner.module()));
  }

  /** The predicate that {@code Name/Arity} means where it is written. */
  public static Indicator link(Term module, Indicator name, Database database) {
    database.modules().settle();
    return database.modules().existing(module).stored(name);
  }

  /** Whether a rule of a module could ever need rewriting. */
  public static boolean mayChange(Rule rule, Namespace module) {
    return rule.body() == Atom.TRUE
        ? !module.isUser() && hasQualifiedArgument(rule.head())
        : !module.isUser() || namesModule(rule.body());
  }

  private static boolean hasQualifiedArgument(Term head) {
    return head instanceof Struct struct && Stream.of(struct.args()).anyMatch(Qualified::hasModule);
  }

  private static boolean namesModule(Term body) {
    Deque<Term> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Term goal = pending.pop();
      Construct construct = Construct.of(goal);
      if (construct != null) {
        pending.addAll(construct.goalsIn(goal));
      } else if (Qualified.hasModule(goal)) {
        return true;
      }
    }
    return false;
  }

  /** The goal of the text that one of this linker's stands for. */
  public Term origin(Term linked) {
    return origins.getOrDefault(linked, linked);
  }

  /**
   * A caller that names no module is as good as {@code user}, and a meta-predicate must know that
   * before it passes a goal on.
   */
  public Rule rule(ModuleClause clause) {
    Rule rule = clause.rule();
    Namespace module = clause.context();
    Indicator stored = clause.owner().stored(rule.indicator());
    Term[] arguments = rule.arguments();
    String letters = clause.owner().metaArguments.getOrDefault(rule.indicator(), "");
    List<Term> goals = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      if (letters.charAt(i) != MetaArguments.DATA
          && (Qualified.hasModule(arguments[i])
              || (module.isApart() && rule.body() != Atom.TRUE))) {
        Var given = new Var();
        goals.add(Struct.of(QUALIFIED, given, arguments[i]));
        arguments[i] = given;
      }
    }
    boolean sameHead = goals.isEmpty() && stored.equals(rule.indicator());
    goals.add(goal(rule.body(), module));
    return new Rule(
        sameHead ? rule.head() : noted(stored.apply(arguments), rule.head()),
        Terms.conjunction(goals));
  }

  public Term goal(Term goal, Namespace module) {
    return module.isApart() || namesModule(goal) ? rewrite(goal.deref(), module) : goal;
  }

  private Term rewrite(Term goal, Namespace module) {
    if (goal instanceof Var) {
      return module.isApart() ? module.qualify(goal) : goal;
    }
    if (!(goal instanceof Struct || goal instanceof Atom)) {
      return goal;
    }
    if (Qualified.hasModule(goal)) {
      return inOtherModule(goal);
    }
    Construct construct = Construct.of(goal);
    if (construct == Construct.AND) {
      List<Term> parts = Terms.conjuncts(goal);
      for (int i = 0; i < parts.size(); i++) {
        parts.set(i, rewrite(parts.get(i), module));
      }
      return Terms.conjunction(parts);
    }
    Indicator name = Indicator.of(goal);
    Term[] written = goal instanceof Struct call ? call.args() : new Term[0];
    Term[] arguments = written.clone();
    String letters =
        construct == null && module.isApart() ? modules.metaArguments(module, name) : "";
    for (int i = 0; i < arguments.length; i++) {
      if (construct != null && construct.isGoal(i)) {
        arguments[i] = rewrite(written[i], module);
      } else if (i < letters.length()) {
        arguments[i] = argument(written[i], letters.charAt(i), module);
      }
    }
    Indicator stored = module.stored(name);
    boolean same = stored.equals(name) && areSame(written, arguments);
    return same ? goal : noted(stored.apply(arguments), goal);
  }

  private static boolean areSame(Term[] first, Term[] second) {
    for (int i = 0; i < first.length; i++) {
      if (first[i] != second[i]) {
        return false;
      }
    }
    return true;
  }

  /** What is not known yet is linked when it is called. */
  private Term inOtherModule(Term goal) {
    Qualified inner = Qualified.of(goal);
    Namespace module = modules.existing(inner.module());
    boolean known =
        (inner.term() instanceof Struct || inner.term() instanceof Atom)
            && module.name == inner.module()
            && (Construct.of(inner.term()) != null
                || modules.find(module, Indicator.of(inner.term())) != null);
    if (!known) {
      return goal;
    }
    Term linked = rewrite(inner.term(), module);
    return Construct.of(linked) == null ? linked : noted(Struct.of("call", linked), goal);
  }

  private Term argument(Term written, char letter, Namespace module) {
    if (letter == MetaArguments.DATA || Qualified.hasModule(written)) {
      return written;
    }
    if (letter == '0') {
      return rewrite(written, module);
    }
    if (letter != MetaArguments.QUALIFIED
        && (written instanceof Struct || written instanceof Atom)) {
      Indicator closure = Indicator.of(written);
      Indicator called = new Indicator(closure.name(), closure.arity() + letter - '0');
      if (Construct.of(called) == null && modules.metaArguments(module, called).isEmpty()) {
        Atom name = module.stored(called).name();
        return written instanceof Struct partial ? new Struct(name, partial.args()) : name;
      }
    }
    return module.qualify(written);
  }

  private Term noted(Term linked, Term written) {
    origins.put(linked, written);
    return linked;
  }
}

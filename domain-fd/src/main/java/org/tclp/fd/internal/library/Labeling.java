package org.tclp.fd.internal.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Network;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.model.Unknowns;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * The predicate {@code labeling/2}. {@link Descents} does the search where it can. Otherwise each
 * node is a call, which gives the engine the calls for its children, so that the goals which a
 * binding wakes run before the next node.
 */
final class Labeling {
  /** {@code '$fd_label'(Strategy, Variables)} labels, with nothing left to check. */
  private static final Atom LABEL = Atom.of("$fd_label");

  /** {@code '$fd_branch'(Strategy, Variables, X, Low, High)} confines X, and labels on. */
  private static final Atom BRANCH = Atom.of("$fd_branch");

  /**
   * {@code '$fd_values'(Strategy, Variables, X, Low, High)} tries each value of X in that range.
   */
  private static final Atom VALUES = Atom.of("$fd_values");

  /** {@code '$fd_level'(Goal, Options, Variables)} posts a goal, and labels. */
  static final Atom LEVEL = Atom.of("$fd_level");

  private final Model model;
  private final Network network;
  private final Unknowns unknowns;
  private final Descents descents;

  Labeling(Model model) {
    this.model = model;
    network = model.network();
    unknowns = model.unknowns();
    descents = new Descents(model);
  }

  List<Term> start(Term optionList, Term variables) {
    List<Term> options = Terms.elements(optionList);
    List<Term> plain = new ArrayList<>();
    Struct objective = null;
    for (Term option : options) {
      if (option instanceof Struct goal && (goal.is("min", 1) || goal.is("max", 1))) {
        objective = objective == null ? goal : objective;
      } else if (!Lottery.isOption(option)) {
        plain.add(option);
      }
    }
    Strategy strategy = Strategy.of(plain);
    for (Term variable : Terms.elements(variables)) {
      if (!unknowns.valuesOf(variable).isFinite()) {
        throw ProgramException.instantiation(
            "a variable to label has no "
                + (unknowns.valuesOf(variable).low().isFinite() ? "upper" : "lower")
                + " bound; give it both, as in X in 0..9");
      }
    }
    if (objective != null) {
      return levels(strategy, objective, options, variables);
    }
    return plain.size() == options.size()
        ? label(strategy.toCode(), variables)
        : new Lottery(options).children(strategy, variables, unknowns);
  }

  List<Term> branch(Struct call) {
    IntSet side = IntSet.range(Arguments.integer(call.arg(3)), Arguments.integer(call.arg(4)));
    if (!network.assume(unknowns.of(call.arg(2)), side)) {
      return List.of();
    }
    return mayWakeOthers()
        ? List.of(new Struct(LABEL, call.arg(0), call.arg(1)))
        : label(call.arg(0), call.arg(1));
  }

  private boolean mayWakeOthers() {
    return !network.bindings().sharedVariables().isEmpty();
  }

  List<Term> resume() {
    return descents.resume();
  }

  List<Term> label(Term code, Term variables) {
    Strategy strategy = Strategy.fromCode(code);
    if (strategy.branching() != Strategy.Branching.ENUM && !mayWakeOthers()) {
      return descents.start(strategy, variables);
    }
    Term rest = Strategy.fromFirstUnbound(variables);
    Variable variable = strategy.select(rest, unknowns);
    if (variable == null) {
      return Library.SUCCESS;
    }
    Search.Split split = strategy.split(variable);
    Term member = Objects.requireNonNull(variable.face()).term();
    return List.of(
        call(BRANCH, code, rest, member, split.first()),
        call(
            strategy.branching() == Strategy.Branching.ENUM ? VALUES : BRANCH,
            code,
            rest,
            member,
            split.second()));
  }

  /**
   * Nothing is learnt from the values that have been tried, so this leaves nothing on the trail.
   */
  List<Term> values(Struct call) {
    IntSet untried =
        unknowns
            .valuesOf(call.arg(2))
            .between(Arguments.integer(call.arg(3)), Arguments.integer(call.arg(4)));
    Int value =
        Strategy.fromCode(call.arg(0)).order() == Strategy.Order.UP
            ? untried.low()
            : untried.high();
    Term first = call(BRANCH, call.arg(0), call.arg(1), call.arg(2), IntSet.of(value));
    return untried.isSingleton()
        ? List.of(first)
        : List.of(
            first, call(VALUES, call.arg(0), call.arg(1), call.arg(2), untried.without(value)));
  }

  private static Term call(Atom step, Term code, Term variables, Term member, IntSet side) {
    return new Struct(
        step, code, variables, member, side.low().toRational(), side.high().toRational());
  }

  List<Term> level(Struct call) {
    return model.post((Struct) call.arg(0))
        ? List.of(Struct.of("labeling", call.arg(1), call.arg(2)))
        : List.of();
  }

  /** First the solutions with the best value of the objective, and then those with worse ones. */
  private List<Term> levels(
      Strategy strategy, Struct objective, List<Term> options, Term variables) {
    boolean least = objective.is("min", 1);
    Int best = new Optimum(model, strategy, variables, least).of(objective.arg(0));
    if (best == null) {
      return List.of();
    }
    List<Term> others = new ArrayList<>(options);
    others.remove(objective);
    Relation worse = least ? Relation.GREATER : Relation.LESS;
    return List.of(
        new Struct(
            LEVEL,
            Relation.EQUAL.between(objective.arg(0), best.toRational()),
            Terms.list(others),
            variables),
        new Struct(
            LEVEL,
            worse.between(objective.arg(0), best.toRational()),
            Terms.list(options),
            variables));
  }
}

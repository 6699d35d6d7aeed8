package org.tclp.z3.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;

/** Reads one goal or expression. Variables are numbered from 0 as they are met. */
public final class FormulaReader {
  /** Bounds all recursion over formulas. Runs of one connective, and sums, do not count. */
  private static final int DEEPEST = 250;

  private final Numbers numbers;
  private final Map<Term, Integer> variables = new LinkedHashMap<>();

  /** Says of each variable that stands for a truth value that it is 0 or 1. */
  private final List<Formula> switches = new ArrayList<>();

  public FormulaReader(Numbers numbers) {
    this.numbers = numbers;
  }

  /** The unbound variables and slots that were met, by number. */
  public Term[] variables() {
    return variables.keySet().toArray(new Term[0]);
  }

  /**
   * Reads a constraint. A lone relation that divides by the value 0 is an error; under a connective
   * it is false, so that another branch can guard it.
   */
  public Formula goal(Term goal) {
    Formula formula = formula(goal.deref(), 0);
    return switches.isEmpty() ? formula : formula.and(Junction.all(switches));
  }

  /** Reads an expression that must be linear. */
  public Sum linearExpression(Term expression) {
    LinearForm form = LinearForm.read(expression, variable -> number(variable).linear());
    if (form == null) {
      throw new OutsideDomainException("only a linear expression can be optimised");
    }
    return Sum.of(form);
  }

  private Sum number(Term variable) {
    return Sum.variable(variables.computeIfAbsent(variable, key -> variables.size()));
  }

  static int deeper(int depth) {
    if (depth >= DEEPEST) {
      throw ProgramException.limit(
          Struct.of("resource_error", Atom.of("constraint_depth")),
          "a constraint nests more than " + DEEPEST + " levels; name its parts with variables");
    }
    return depth + 1;
  }

  private Formula formula(Term term, int depth) {
    if (!(term instanceof Struct goal)) {
      return truthValue(term);
    }
    Relation relation = Relation.of(goal);
    if (relation != null) {
      return new RelationReader(numbers, this::number, depth == 0).read(goal, relation, depth);
    }
    int inner = deeper(depth);
    if (goal.is("#\\", 1)) {
      return formula(goal.arg(0), inner).negation();
    }
    return switch (goal.arity() == 2 ? goal.name().name() : "") {
      case "#/\\" -> Junction.all(run(goal, inner));
      case "#\\/" -> Junction.any(run(goal, inner));
      case "#==>" -> formula(goal.arg(0), inner).negation().or(formula(goal.arg(1), inner));
      case "#<==" -> formula(goal.arg(0), inner).or(formula(goal.arg(1), inner).negation());
      case "#<==>" -> Equivalence.of(formula(goal.arg(0), inner), formula(goal.arg(1), inner));
      default -> throw new OutsideDomainException(Indicator.of(goal) + " is not a constraint");
    };
  }

  /** The operands of a run of one connective, however it is bracketed. */
  private List<Formula> run(Struct goal, int depth) {
    List<Formula> operands = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Struct pair && pair.is(goal.name(), 2)) {
        pending.push(pair.arg(1));
        pending.push(pair.arg(0));
      } else {
        operands.add(formula(next, depth));
      }
    }
    return operands;
  }

  private Formula truthValue(Term term) {
    if (term == Atom.TRUE || term == Atom.of("false")) {
      return Junction.truth(term == Atom.TRUE);
    }
    if (term instanceof Atom || term instanceof Text) {
      throw ProgramException.type("constraint", term);
    }
    Sum value = term instanceof Num number ? Sum.of(number.exact()) : number(term);
    Formula on = numbers.compare(value, Relation.EQUAL, Sum.ONE);
    switches.add(numbers.compare(value, Relation.EQUAL, Sum.ZERO).or(on));
    return on;
  }
}

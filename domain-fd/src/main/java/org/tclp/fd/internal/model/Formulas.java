package org.tclp.fd.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.SetSyntax;
import org.tclp.fd.internal.propagator.Sum;

/** Reads a formula from the root down, without recursion. Each part gets a flag for its truth. */
final class Formulas {
  private final Posting posting;
  private final Deque<Part> unread = new ArrayDeque<>(2);

  private record Part(Struct formula, Variable flag) {}

  private Formulas(Posting posting) {
    this.posting = posting;
  }

  static void require(Struct formula, Posting posting) {
    Formulas formulas = new Formulas(posting);
    formulas.define(formula, posting.constant(Int.ONE));
    while (!formulas.unread.isEmpty()) {
      Part next = formulas.unread.remove();
      formulas.define(next.formula, next.flag);
    }
  }

  private Variable flagOf(Term formula) {
    if (isFormula(formula)) {
      Variable flag = posting.fresh(IntSet.BOOLEAN);
      unread.add(new Part((Struct) formula, flag));
      return flag;
    }
    Term truth = formula instanceof Struct marked ? marked.arg(0) : formula;
    Int value = Int.from(truth);
    if (!(truth instanceof Var) && value == null) {
      throw ProgramException.domain("clpfd_reifiable_expression", formula);
    }
    Variable flag = posting.variable(truth);
    posting.keep(flag, IntSet.BOOLEAN);
    return flag;
  }

  private void define(Struct formula, Variable flag) {
    Relation relation = Relation.of(formula);
    Connective connective = relation == null ? Connective.of(formula) : null;
    boolean holds = flag.low().equals(Int.ONE);
    if (relation != null) {
      defineRelation(formula, relation, flag);
    } else if (connective == Connective.EQUIVALENT
        && holds
        && (isFormula(formula.arg(0)) || isFormula(formula.arg(1)))) {
      int shared = isFormula(formula.arg(0)) ? 1 : 0;
      unread.add(new Part((Struct) formula.arg(1 - shared), flagOf(formula.arg(shared))));
    } else if (connective != null) {
      connective.reify(flag, flagOf(formula.arg(0)), flagOf(formula.arg(1)), posting);
    } else if (formula.is(Connective.NOT, 1)) {
      posting.require(Posting.excess(List.of(flag, flagOf(formula.arg(0))), 1), Relation.EQUAL);
    } else if (formula.is("in", 2) || formula.is("in_set", 2)) {
      posting.reify(flag, posting.variable(formula.arg(0)), SetSyntax.read(formula.arg(1)));
    } else if (formula.is("tuples_in", 2)) {
      defineTuples(formula, flag);
    } else {
      throw ProgramException.domain("clpfd_reifiable_expression", formula);
    }
  }

  /** Whether it is more than a truth value. */
  private static boolean isFormula(Term term) {
    return term instanceof Struct compound && !compound.is("#", 1) && !compound.is("?", 1);
  }

  private void defineRelation(Struct formula, Relation relation, Variable flag) {
    if (flag.low().equals(Int.ONE)) {
      new Expressions(posting, null).require(formula, relation);
      return;
    }
    List<Variable> provisos = new ArrayList<>();
    Sum difference = new Expressions(posting, provisos).difference(formula);
    provisos.removeIf(proviso -> proviso.low().equals(Int.ONE));
    if (provisos.isEmpty()) {
      posting.reify(flag, difference, relation);
    } else {
      provisos.add(posting.flag(difference, relation));
      posting.reify(flag, Posting.excess(provisos, provisos.size()), Relation.AT_LEAST);
    }
  }

  private void defineTuples(Struct formula, Variable flag) {
    List<Variable> members = new ArrayList<>();
    for (Term tuple : Terms.elements(formula.arg(0))) {
      Variable[] variables = posting.variables(tuple);
      List<Variable> matches = new ArrayList<>();
      for (List<Int> row : Globals.rows(formula.arg(1), variables.length)) {
        List<Variable> cells = new ArrayList<>();
        for (int i = 0; i < variables.length; i++) {
          cells.add(posting.flag(Sum.of(variables[i]).plus(row.get(i).negate()), Relation.EQUAL));
        }
        matches.add(posting.flag(Posting.excess(cells, cells.size()), Relation.AT_LEAST));
      }
      members.add(posting.flag(Posting.excess(matches, 1), Relation.AT_LEAST));
    }
    posting.reify(flag, Posting.excess(members, members.size()), Relation.AT_LEAST);
  }
}

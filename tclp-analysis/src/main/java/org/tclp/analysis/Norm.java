package org.tclp.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Convex polyhedra over the lengths or the sizes of terms. */
final class Norm implements Abstraction {
  private final Property property;

  Norm(Property property) {
    this.property = property;
  }

  @Override
  public String domain() {
    return "rational";
  }

  @Override
  public boolean isFinite() {
    return false;
  }

  @Override
  public Term measure(Term term) {
    if (term instanceof Var) {
      return term;
    }
    long cells = 0;
    List<Term> variables = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (part instanceof Var) {
        variables.add(part);
      } else if (part instanceof Struct struct && property == Property.SIZE) {
        cells++;
        Collections.addAll(pending, struct.args());
      } else if (part instanceof Struct list && list.is(Atom.CONS, 2)) {
        cells++;
        pending.push(list.arg(1));
      }
    }
    Term sum = Rational.of(cells);
    for (Term variable : variables) {
      sum = Struct.of("+", sum, variable);
    }
    return sum;
  }

  @Override
  public Term equal(Term left, Term right) {
    return Relation.EQUAL.between(left, right);
  }

  @Override
  public List<Term> always(Term variable) {
    return List.of(Relation.AT_LEAST.between(variable, Rational.ZERO));
  }

  @Override
  public List<Term> sameVariables(Term left, Term right) {
    return List.of();
  }
}

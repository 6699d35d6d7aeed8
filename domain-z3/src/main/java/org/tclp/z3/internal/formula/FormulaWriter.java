package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Writes a formula as a goal, with slot {@code i} for variable {@code i}. */
public final class FormulaWriter {
  private FormulaWriter() {}

  public static Term write(Formula formula) {
    if (formula instanceof Comparison comparison) {
      return write(comparison);
    }
    if (formula instanceof Equivalence both) {
      return Struct.of("#<==>", write(both.left()), write(both.right()));
    }
    Junction junction = (Junction) formula;
    String connective = junction.isConjunction() ? "#/\\" : "#\\/";
    Term goal = null;
    for (Formula part : junction.parts()) {
      goal = goal == null ? write(part) : Struct.of(connective, goal, write(part));
    }
    return goal == null ? Atom.of(String.valueOf(junction.isConjunction())) : goal;
  }

  private static Term write(Comparison comparison) {
    Layout layout = new Layout(comparison.sum());
    LinearConstraint constraint = new LinearConstraint(layout.form, comparison.relation());
    return layout.fill(
        comparison.numbers() == Numbers.INTEGERS
            ? plainest(constraint).toTerm()
            : constraint.toTerm());
  }

  /** Prefers {@code X #< Y} to {@code X + 1 #=< Y}. */
  private static LinearConstraint plainest(LinearConstraint constraint) {
    LinearForm form = constraint.form();
    LinearForm bare = form.withConstant(Rational.ZERO);
    if (form.size() > 1 && constraint.relation() == Relation.AT_MOST) {
      boolean strict = form.constant().equals(Rational.ONE);
      return strict ? new LinearConstraint(bare, Relation.LESS) : constraint;
    }
    if (form.size() > 1 && constraint.relation() == Relation.AT_LEAST) {
      boolean strict = form.constant().equals(Rational.MINUS_ONE);
      return strict ? new LinearConstraint(bare, Relation.GREATER) : constraint;
    }
    return constraint;
  }

  private static Term write(Sum sum) {
    Layout layout = new Layout(sum);
    return layout.fill(layout.form.toTerm());
  }

  private static Term write(Operation operation) {
    String symbol = operation.kind().symbol;
    return operation.kind() == Operation.Kind.ABS
        ? Struct.of(symbol, write(operation.left()))
        : Struct.of(symbol, write(operation.left()), write(operation.right()));
  }

  /** A sum as a linear form, in which a slot stands for each variable and each operation. */
  private static final class Layout {
    private final List<Term> terms = new ArrayList<>();
    private LinearForm form;

    Layout(Sum sum) {
      LinearForm linear = sum.linear();
      form = LinearForm.constant(sum.constant());
      for (int i = 0; i < linear.size(); i++) {
        add(Slot.of(linear.variableAt(i)), linear.coefficientAt(i));
      }
      sum.operations().forEach((operation, coefficient) -> add(write(operation), coefficient));
    }

    private void add(Term term, Rational coefficient) {
      form = form.plus(coefficient, LinearForm.variable(terms.size()));
      terms.add(term);
    }

    Term fill(Term outline) {
      return Terms.substitute(outline, terms.toArray(new Term[0]));
    }
  }
}

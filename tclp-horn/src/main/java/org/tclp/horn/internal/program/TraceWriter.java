package org.tclp.horn.internal.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Clause;

/** Writes a derivation for people: one step to a line, with the line of its clause. */
public final class TraceWriter {
  private final List<Clause> clauses;
  private final StringBuilder text = new StringBuilder();

  private TraceWriter(List<Clause> clauses) {
    this.clauses = clauses;
  }

  public static String write(List<Clause> clauses, List<Step> steps) {
    TraceWriter writer = new TraceWriter(clauses);
    writer.write(steps, "");
    return writer.text.toString();
  }

  private void write(List<Step> steps, String indent) {
    for (Step step : steps) {
      text.append(indent);
      if (step instanceof Step.Repeat repeat) {
        LinearForm last = repeat.count().minus(LinearForm.constant(Rational.ONE));
        text.append("for ").append(form(LinearForm.variable(repeat.counter())));
        text.append(" from 0 to ").append(form(last)).append(":\n");
        write(repeat.steps(), indent + "  ");
      } else if (step instanceof Step.Apply apply) {
        StringJoiner premises = new StringJoiner(", ", " <- ", "").setEmptyValue("");
        apply.premises().forEach(premise -> premises.add(goal(premise)));
        text.append("line ").append(clauses.get(apply.clause()).line()).append(": ");
        text.append(goal(apply.conclusion())).append(premises).append('\n');
      }
    }
  }

  private static String goal(Goal goal) {
    Predicate predicate = goal.predicate();
    List<String> arguments = new ArrayList<>(Collections.nCopies(predicate.declared().size(), "_"));
    for (int i = 0; i < predicate.arity(); i++) {
      LinearForm value = goal.arguments().get(i);
      String written = form(value);
      if (predicate.type(i) == Type.BOOL) {
        written = value.isConstant() ? "" + (value.constant().signum() > 0) : written + " > 0";
      }
      arguments.set(predicate.positions().get(i), written);
    }
    return Syntax.term(predicate.name(), arguments);
  }

  private static String form(LinearForm form) {
    return Syntax.form(form, counter -> "k" + -counter);
  }
}

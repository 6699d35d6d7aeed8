package org.tclp.horn.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Predicate;

/** The text of terms and goals. Variable {@code i} of a rule is {@code Vi}. */
public final class Syntax {
  private Syntax() {}

  /** A predicate's name in the programs that are solved. */
  public static String name(Predicate predicate) {
    return predicate.equals(Predicate.FALSE) ? "violated" : "p" + predicate.number();
  }

  /** A compound term, or an atom if there are no arguments. */
  public static String term(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }

  /** A clause and its line ending. */
  public static String clause(String head, List<String> body) {
    return head + (body.isEmpty() ? "" : " :-\n    " + String.join(",\n    ", body)) + ".\n";
  }

  /** So many variables with one prefix. */
  public static List<String> variables(String prefix, int count) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      names.add(prefix + i);
    }
    return names;
  }

  /** The expression of a form over a rule's variables. */
  public static String form(LinearForm form) {
    return form(form, variable -> "V" + variable);
  }

  /** The expression of a form over variables with these names. */
  public static String form(LinearForm form, IntFunction<String> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < form.size(); i++) {
      Rational factor = form.coefficientAt(i).abs();
      text.append(sign(form.coefficientAt(i), i == 0));
      text.append(factor.equals(Rational.ONE) ? "" : factor + "*");
      text.append(names.apply(form.variableAt(i)));
    }
    if (form.isConstant() || !form.constant().isZero()) {
      text.append(sign(form.constant(), form.isConstant())).append(form.constant().abs());
    }
    return text.toString();
  }

  private static String sign(Rational number, boolean first) {
    return number.signum() < 0 ? (first ? "-" : " - ") : (first ? "" : " + ");
  }
}

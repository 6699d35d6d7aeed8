package org.tclp.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Linear constraints for tests: from text such as {@code 2a - b + 1/2 < c}, or at random. */
final class Formulas {
  private static final Map<String, Relation> RELATIONS =
      Map.of(
          "=",
          Relation.EQUAL,
          "!=",
          Relation.NOT_EQUAL,
          "<",
          Relation.LESS,
          "<=",
          Relation.AT_MOST,
          ">",
          Relation.GREATER,
          ">=",
          Relation.AT_LEAST);

  private Formulas() {}

  /** The letter a is variable 0. Signs and relations stand between spaces. */
  static List<LinearConstraint> parse(String text) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (String part : text.isEmpty() ? new String[0] : text.split(", ")) {
      LinearForm form = LinearForm.ZERO;
      Relation relation = null;
      int sign = 1;
      for (String word : part.split(" ")) {
        if (RELATIONS.containsKey(word)) {
          relation = RELATIONS.get(word);
          sign = 1;
        } else if (word.equals("+") || word.equals("-")) {
          sign = word.equals("+") ? 1 : -1;
        } else {
          form = form.plus(Rational.of(relation == null ? sign : -sign), monomial(word));
        }
      }
      constraints.add(new LinearConstraint(form, relation));
    }
    return constraints;
  }

  private static LinearForm monomial(String word) {
    char last = word.charAt(word.length() - 1);
    if (Character.isLetter(last)) {
      String factor = word.substring(0, word.length() - 1);
      return LinearForm.variable(last - 'a').times(number(factor.isEmpty() ? "1" : factor));
    }
    return LinearForm.constant(number(word));
  }

  private static Rational number(String text) {
    String[] parts = (text + "/1").split("/");
    return Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
  }

  /** Small coefficients, so that ties and implied equations are common. */
  static List<LinearConstraint> random(Random random, int variables, int count) {
    Relation[] relations = {
      Relation.AT_MOST,
      Relation.AT_MOST,
      Relation.AT_LEAST,
      Relation.AT_LEAST,
      Relation.AT_LEAST,
      Relation.LESS,
      Relation.GREATER,
      Relation.EQUAL,
      Relation.NOT_EQUAL
    };
    List<LinearConstraint> constraints = new ArrayList<>();
    int largest = 1 + random.nextInt(2);
    while (constraints.size() < count) {
      LinearForm form = form(random, variables, 1 + random.nextInt(3), largest);
      constraints.add(
          new LinearConstraint(
              form.withConstant(Rational.of(random.nextInt(3) - 1)),
              relations[random.nextInt(relations.length)]));
    }
    return constraints;
  }

  static LinearForm form(Random random, int variables, int terms, int largest) {
    LinearForm form = LinearForm.ZERO;
    while (form.size() < terms) {
      Rational factor = Rational.of(random.nextInt(2 * largest + 1) - largest);
      form = form.plus(factor, LinearForm.variable(random.nextInt(variables)));
    }
    return form;
  }

  static List<LinearConstraint> and(List<LinearConstraint> known, LinearConstraint... more) {
    List<LinearConstraint> all = new ArrayList<>(known);
    all.addAll(List.of(more));
    return all;
  }
}

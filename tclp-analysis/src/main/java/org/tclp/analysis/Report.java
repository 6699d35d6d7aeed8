package org.tclp.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Program;

/** Writes patterns for a person. Arguments are named A, B and so on. */
final class Report {
  private Report() {}

  static String of(Program program, List<Indicator> predicates, List<Analysis> analyses) {
    StringJoiner report = new StringJoiner("\n");
    for (Indicator predicate : predicates) {
      if (analyses.stream().anyMatch(analysis -> analysis.patterns().containsKey(predicate))) {
        String name = program.write(predicate.name(), Report::name);
        String arguments = names(List.of(Slot.first(predicate.arity())), "(", ", ");
        StringBuilder text = new StringBuilder(name + arguments + "\n");
        analyses.forEach(analysis -> append(text, analysis, predicate));
        report.add(text);
      }
    }
    return report.toString();
  }

  private static void append(StringBuilder text, Analysis analysis, Indicator predicate) {
    Property property = analysis.property();
    String label = property.name().toLowerCase(Locale.ROOT);
    List<Pattern> patterns = analysis.patterns().getOrDefault(predicate, List.of());
    if (patterns.isEmpty()) {
      text.append(line(label, "call", "never"));
    }
    for (Pattern pattern : patterns) {
      text.append(line(label, "call", say(property, pattern.call())));
      String success = pattern.success().map(goals -> say(property, goals)).orElse("never");
      text.append(line("", "success", success));
      label = "";
    }
  }

  private static String line(String label, String port, String pattern) {
    return "  %-10s  %-7s  %s\n".formatted(label, port, pattern);
  }

  private static String say(Property property, List<Term> goals) {
    if (goals.isEmpty()) {
      return "any";
    }
    if (property == Property.GROUNDNESS) {
      return groundness(goals);
    }
    String norm = property == Property.LENGTH ? "len" : "size";
    return goals.stream()
        .map(goal -> linear(norm, (Struct) goal))
        .collect(Collectors.joining("; "));
  }

  /** A positive function prints as ground arguments, definitions and clauses with a conclusion. */
  private static String groundness(List<Term> goals) {
    List<Term> ground = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    for (Term goal : goals) {
      Term formula = ((Struct) goal).arg(0);
      if (Terms.variables(formula).size() == 1) {
        ground.addAll(Terms.variables(formula));
      } else if (formula instanceof Struct both && both.is("=:=", 2)) {
        parts.add(allGround(both.arg(0)) + " iff " + allGround(both.arg(1)));
      } else if (formula instanceof Struct rule && rule.is("=<", 2)) {
        parts.add(anyGround(rule.arg(1)) + " if " + allGround(rule.arg(0)));
      } else {
        parts.add(anyGround(formula));
      }
    }
    if (!ground.isEmpty()) {
      parts.add(0, allGround(Terms.list(ground)));
    }
    return String.join("; ", parts);
  }

  private static String allGround(Term formula) {
    return names(Terms.variables(formula), "ground(", ", ");
  }

  private static String anyGround(Term formula) {
    return names(Terms.variables(formula), "ground(", ") or ground(");
  }

  /** Both sides are sums. */
  private static String linear(String norm, Struct goal) {
    LinearConstraint constraint =
        Objects.requireNonNull(
            LinearConstraint.read(goal, slot -> LinearForm.variable(((Slot) slot).index())));
    LinearForm form = constraint.form();
    boolean keep = positiveSideLeads(form);
    Relation relation = keep ? constraint.relation() : constraint.relation().converse();
    LinearForm left = keep ? form : form.times(Rational.MINUS_ONE);
    String symbol = relation.between(Atom.NIL, Atom.NIL).name().name().substring(1);
    return sum(norm, left) + " " + symbol + " " + sum(norm, left.times(Rational.MINUS_ONE));
  }

  /** The side with fewer arguments leads; else that without a constant; else the later one. */
  private static boolean positiveSideLeads(LinearForm form) {
    long positive =
        IntStream.range(0, form.size()).filter(i -> form.coefficientAt(i).signum() > 0).count();
    long negative = form.size() - positive;
    if (positive != negative) {
      return negative == 0 || (positive > 0 && positive < negative);
    }
    return form.constant().isZero()
        ? form.coefficientAt(form.size() - 1).signum() > 0
        : form.constant().signum() < 0;
  }

  /** The positive terms of a form. */
  private static String sum(String norm, LinearForm form) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = 0; i < form.size(); i++) {
      Rational factor = form.coefficientAt(i);
      if (factor.signum() > 0) {
        String times = factor.equals(Rational.ONE) ? "" : factor + " * ";
        sum.add(times + norm + "(" + name(Slot.of(form.variableAt(i))) + ")");
      }
    }
    if (form.constant().signum() > 0) {
      sum.add(form.constant().toString());
    }
    return sum.toString();
  }

  private static String names(List<Term> slots, String opening, String separator) {
    StringJoiner names = new StringJoiner(separator, opening, ")").setEmptyValue("");
    slots.forEach(slot -> names.add(name(slot)));
    return names.toString();
  }

  private static String name(Term slot) {
    int index = ((Slot) slot).index();
    return (char) ('A' + index % 26) + (index < 26 ? "" : String.valueOf(index / 26));
  }
}

package org.tclp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/**
 * Three conjunctions over the same slots. A law uses as many of them as it needs.
 *
 * @param seed for the law's own choices, such as the variables to project on
 */
record Example(List<List<Struct>> conjunctions, long seed) {
  /** The examples that are one step simpler, those with a goal less first. */
  List<Example> simpler() {
    List<Example> shorter = new ArrayList<>();
    List<Example> plainer = new ArrayList<>();
    for (int part = 0; part < conjunctions.size(); part++) {
      List<Struct> goals = conjunctions.get(part);
      for (int i = 0; i < goals.size(); i++) {
        shorter.add(replace(part, i, List.of()));
        if (!goals.get(i).is("=", 2)) {
          for (Struct goal : withSimplerArgument(goals.get(i))) {
            plainer.add(replace(part, i, List.of(goal)));
          }
        }
      }
    }
    shorter.addAll(plainer);
    return shorter;
  }

  private Example replace(int part, int index, List<Struct> replacement) {
    List<Struct> goals = new ArrayList<>(conjunctions.get(part));
    goals.remove(index);
    goals.addAll(index, replacement);
    List<List<Struct>> parts = new ArrayList<>(conjunctions);
    parts.set(part, goals);
    return new Example(parts, seed);
  }

  /** Drops an operand of a sum or product, or an element of a list. Goals are shallow. */
  private static List<Struct> withSimplerArgument(Struct term) {
    List<Struct> results = new ArrayList<>();
    for (int i = 0; i < term.arity(); i++) {
      if (term.arg(i) instanceof Struct inner) {
        List<Term> replacements = new ArrayList<>();
        if (inner.is("+", 2) || inner.is("-", 2) || inner.is("*", 2)) {
          replacements.addAll(List.of(inner.args()));
        } else if (inner.is(Atom.CONS, 2)) {
          replacements.add(inner.arg(1));
        }
        replacements.addAll(withSimplerArgument(inner));
        for (Term replacement : replacements) {
          Term[] arguments = term.args();
          arguments[i] = replacement;
          results.add(new Struct(term.name(), arguments));
        }
      }
    }
    return results;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int part = 0; part < conjunctions.size(); part++) {
      if (!conjunctions.get(part).isEmpty()) {
        StringJoiner goals = new StringJoiner(", ", "\n  " + (char) ('A' + part) + ": ", "");
        conjunctions.get(part).forEach(goal -> goals.add(goal.toString()));
        text.append(goals);
      }
    }
    return text.isEmpty() ? "\n  no goals" : text.toString();
  }
}

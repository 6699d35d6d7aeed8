package org.tclp.engine.internal.builtin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.syntax.Characters;
import org.tclp.engine.internal.syntax.TermWriter;
import org.tclp.engine.internal.syntax.TermWriter.Option;

/** Terms as program text: variables are A, B and so on, or {@code _} if they occur once. */
final class Listing {
  private Listing() {}

  static String canonical(TermWriter writer, Term term) {
    return writer.write(term, 1200, Set.of(Option.QUOTED, Option.IGNORE_OPS), names(term));
  }

  /** A clause with one goal on each line, and its full stop. */
  static String clause(TermWriter writer, Term clause) {
    Set<Option> options = Set.of(Option.QUOTED, Option.NUMBER_VARS, Option.SPACED_ARGUMENTS);
    Function<Term, String> names = names(clause);
    String text;
    if (clause instanceof Struct rule && rule.is(":-", 2)) {
      StringJoiner body = new StringJoiner(",\n    ", " :-\n    ", "").setEmptyValue("");
      for (Term goal : rule.arg(1) == Atom.TRUE ? List.<Term>of() : Terms.conjuncts(rule.arg(1))) {
        body.add(writer.write(goal, 999, options, names));
      }
      text = writer.write(rule.arg(0), 1199, options, names) + body;
    } else {
      text = writer.write(clause, 1200, options, names);
    }
    return text + (Characters.isSymbol(text.codePointBefore(text.length())) ? " .\n" : ".\n");
  }

  private static Function<Term, String> names(Term term) {
    Map<Term, Integer> occurrences = new LinkedHashMap<>();
    Terms.replace(
        term,
        variable -> {
          occurrences.merge(variable, 1, Integer::sum);
          return variable;
        });
    Map<Term, String> names = new HashMap<>();
    occurrences.forEach(
        (variable, count) -> {
          if (count > 1) {
            names.put(variable, TermWriter.variableName(names.size()));
          }
        });
    return variable -> names.getOrDefault(variable, "_");
  }
}

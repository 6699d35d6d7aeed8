package org.tclp.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Takes goals apart and puts them together. */
final class Goals {
  private Goals() {}

  static boolean isCallable(Term term) {
    return term instanceof Atom || term instanceof Struct;
  }

  static List<Term> arguments(Term goal) {
    return goal instanceof Struct struct ? List.of(struct.args()) : List.of();
  }

  static Term of(String name, List<Term> arguments) {
    return Indicator.of(name, arguments.size()).apply(arguments.toArray(new Term[0]));
  }

  static Term extended(Term closure, List<Term> more) {
    List<Term> all = new ArrayList<>(arguments(closure));
    all.addAll(more);
    return of(Indicator.of(closure).name().name(), all);
  }

  /** The term without {@code Module:} before it. */
  static Term unqualified(Term term) {
    Term plain = term;
    while (plain instanceof Struct qualified && qualified.is(":", 2)) {
      plain = qualified.arg(1);
    }
    return plain;
  }

  static List<Term> freshVariables(int count) {
    return Stream.<Term>generate(Var::new).limit(count).toList();
  }

  /** The term with slots for its variables, so that variants are equal. */
  static Term numbered(Term term) {
    Map<Term, Term> slots = new HashMap<>();
    return Terms.replace(
        term, variable -> slots.computeIfAbsent(variable, unused -> Slot.of(slots.size())));
  }
}

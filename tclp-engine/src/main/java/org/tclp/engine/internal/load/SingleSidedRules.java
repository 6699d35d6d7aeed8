package org.tclp.engine.internal.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Qualified;
import org.tclp.engine.internal.syntax.ReadTerm;

/**
 * Turns the rules {@code Head, Guard => Body} of one file into clauses. A rule's head must match a
 * call without binding it, the first rule that applies is the only one, and it is an error if none
 * does.
 */
final class SingleSidedRules {
  private static final Atom CUT = Atom.of("!");

  /** The predicates that have such rules, and the first rule of each. */
  private final Map<Name, ReadTerm> predicates = new LinkedHashMap<>();

  private record Name(Term module, Indicator predicate) {}

  /** The clause for a rule. Any other term is given back as it is. */
  Term translate(Term term, Atom module, ReadTerm read) {
    if (!(term instanceof Struct rule && rule.is("=>", 2))) {
      return term;
    }
    List<Term> left = Terms.conjuncts(rule.arg(0));
    Qualified qualified = Qualified.of(module, left.get(0));
    Term head = qualified.term();
    predicates.putIfAbsent(new Name(qualified.module(), Indicator.of(head)), read);
    List<Term> goals = new ArrayList<>();
    Term general = head instanceof Struct pattern ? generalise(pattern, goals) : head;
    goals.addAll(left.subList(1, left.size()));
    goals.add(CUT);
    Terms.conjuncts(rule.arg(1)).forEach(goal -> goals.add(withoutMarks(goal)));
    return Struct.of(":-", Struct.of(":", qualified.module(), general), Terms.conjunction(goals));
  }

  /** Gives the last clause of each predicate, which raises the error. */
  void close(BiConsumer<Term, ReadTerm> loader) {
    predicates.forEach(
        (name, first) -> {
          Indicator predicate = name.predicate;
          Term head =
              predicate.apply(
                  Stream.generate(Var::new).limit(predicate.arity()).toArray(Term[]::new));
          loader.accept(
              Struct.of(
                  ":-",
                  Struct.of(":", name.module, head),
                  raise(
                      Struct.of("existence_error", Atom.of("matching_rule"), head),
                      "no rule of " + predicate + " matches this call without binding it")),
              first);
        });
    predicates.clear();
  }

  /**
   * A head with a variable for each argument. Adds the goals that match those against the pattern.
   */
  private static Term generalise(Struct pattern, List<Term> goals) {
    Set<Term> seen = new HashSet<>();
    Deque<Term> pairs = new ArrayDeque<>();
    Term head = outline(pattern, seen, pairs);
    while (!pairs.isEmpty()) {
      Term value = pairs.remove();
      Term part = pairs.remove();
      if (part instanceof Var) {
        goals.add(Struct.of("==", value, part));
      } else {
        goals.add(Struct.of("nonvar", value));
        goals.add(
            Struct.of(
                "=", value, part instanceof Struct inner ? outline(inner, seen, pairs) : part));
      }
    }
    return head;
  }

  /**
   * A term with new variables for the arguments that must be tested. Each is queued with its
   * argument.
   */
  private static Term outline(Struct pattern, Set<Term> seen, Deque<Term> pairs) {
    Term[] arguments = pattern.args();
    for (int i = 0; i < arguments.length; i++) {
      if (!(arguments[i] instanceof Var && seen.add(arguments[i]))) {
        arguments[i] = new Var();
        Collections.addAll(pairs, arguments[i], pattern.arg(i));
      }
    }
    return new Struct(pattern.name(), arguments);
  }

  /** SWI-Prolog's marks of determinism: {@code $} is a cut, and {@code $Goal} must not fail. */
  private static Term withoutMarks(Term goal) {
    if (goal instanceof Struct marked && marked.is("$", 1)) {
      Term error =
          Struct.of(
              "determinism_error",
              marked.arg(0),
              Atom.of("det"),
              Atom.of("fail"),
              Atom.of("guard"));
      return Struct.of(
          ";",
          Struct.of("*->", marked.arg(0), Atom.TRUE),
          raise(error, "a goal that is marked with $ has failed"));
    }
    return goal == Atom.of("$") ? CUT : goal;
  }

  private static Term raise(Term error, String message) {
    return Struct.of(
        "throw", Struct.of("error", error, Struct.of("context", new Var(), new Text(message))));
  }
}

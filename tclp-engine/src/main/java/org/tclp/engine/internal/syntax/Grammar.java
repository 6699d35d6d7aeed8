package org.tclp.engine.internal.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;

/** Translates grammar rules into clauses. A rule without cuts or tests gives a pure clause. */
public final class Grammar {
  private static final Atom UNIFY = Atom.of("=");

  private sealed interface Step {}

  /** Translate a body that reads from one list and leaves another. */
  private record Translate(Term body, Term before, Term after) implements Step {}

  /** Put the latest goals under a control construct. */
  private record Join(Atom control, int arity) implements Step {}

  private final Deque<Step> steps = new ArrayDeque<>();
  private final Deque<Term> goals = new ArrayDeque<>();

  private Grammar() {}

  /** The clause for a {@code -->} rule. */
  public static Term translate(Term rule) {
    Struct arrow = (Struct) rule.deref();
    Term head = arrow.arg(0);
    Var before = new Var();
    Var after = new Var();
    if (head instanceof Struct both && both.is(Atom.COMMA, 2)) {
      Var rest = new Var();
      Term pushBack = new Struct(UNIFY, after, terminals(both.arg(1), rest));
      return Struct.of(
          ":-",
          extend(both.arg(0), before, after),
          new Struct(Atom.COMMA, body(arrow.arg(1), before, rest), pushBack));
    }
    // Leading terminals go into the head, where the clause index sees them.
    Term body = arrow.arg(1);
    if (isTerminals(body)) {
      return extend(head, terminals(body, after), after);
    }
    if (body instanceof Struct both && both.is(Atom.COMMA, 2) && isTerminals(both.arg(0))) {
      return Struct.of(
          ":-",
          extend(head, terminals(both.arg(0), before), after),
          body(both.arg(1), before, after));
    }
    return Struct.of(":-", extend(head, before, after), body(body, before, after));
  }

  /** The goal that holds when a grammar body reads from {@code before} and leaves {@code after}. */
  public static Term body(Term body, Term before, Term after) {
    Grammar grammar = new Grammar();
    grammar.steps.push(new Translate(body.deref(), before, after));
    while (!grammar.steps.isEmpty()) {
      Step step = grammar.steps.pop();
      if (step instanceof Translate part) {
        grammar.expand(part.body, part.before, part.after);
      } else {
        grammar.join((Join) step);
      }
    }
    return grammar.goals.pop();
  }

  private void expand(Term body, Term before, Term after) {
    if (body instanceof Var) {
      goals.push(Struct.of("phrase", body, before, after));
    } else if (isTerminals(body)) {
      goals.push(new Struct(UNIFY, before, terminals(body, after)));
    } else if (body instanceof Atom atom && (atom.name().equals("!") || atom.name().equals("{}"))) {
      goals.push(readingNothing(atom.name().equals("!") ? atom : Atom.TRUE, before, after));
    } else if (!(body instanceof Struct struct)) {
      goals.push(extend(body, before, after));
    } else if (struct.is(Atom.COMMA, 2) || struct.is("->", 2) || struct.is("*->", 2)) {
      Var middle = new Var();
      steps.push(new Join(struct.name(), 2));
      steps.push(new Translate(struct.arg(1), middle, after));
      steps.push(new Translate(struct.arg(0), before, middle));
    } else if (struct.is(";", 2) || struct.is("|", 2)) {
      steps.push(new Join(Atom.of(";"), 2));
      steps.push(new Translate(struct.arg(1), before, after));
      steps.push(new Translate(struct.arg(0), before, after));
    } else if (struct.is("\\+", 1)) {
      steps.push(new Join(Atom.COMMA, 2));
      steps.push(new Translate(Atom.NIL, before, after));
      steps.push(new Join(struct.name(), 1));
      steps.push(new Translate(struct.arg(0), before, new Var()));
    } else if (struct.is("{}", 1)) {
      goals.push(readingNothing(struct.arg(0), before, after));
    } else {
      goals.push(extend(body, before, after));
    }
  }

  private void join(Join join) {
    Term[] parts = new Term[join.arity];
    for (int i = parts.length - 1; i >= 0; i--) {
      parts[i] = goals.pop();
    }
    goals.push(new Struct(join.control, parts));
  }

  private static Term readingNothing(Term goal, Term before, Term after) {
    return new Struct(Atom.COMMA, goal, new Struct(UNIFY, before, after));
  }

  private static boolean isTerminals(Term body) {
    return body == Atom.NIL
        || body instanceof Text
        || (body instanceof Struct cell && cell.is(Atom.CONS, 2));
  }

  private static Term terminals(Term terminals, Term rest) {
    return Terms.list(
        Terms.elements(
            terminals instanceof Text text ? TextForm.CODES.of(text.value()) : terminals),
        rest);
  }

  private static Term extend(Term nonTerminal, Term before, Term after) {
    Indicator indicator = Indicator.of(nonTerminal);
    int arity = indicator.arity();
    Term[] arguments =
        nonTerminal instanceof Struct struct
            ? Arrays.copyOf(struct.args(), arity + 2)
            : new Term[2];
    arguments[arity] = before;
    arguments[arity + 1] = after;
    return indicator.apply(arguments);
  }
}

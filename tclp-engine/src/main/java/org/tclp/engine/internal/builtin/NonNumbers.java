package org.tclp.engine.internal.builtin;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.syntax.Notation;

/**
 * A variable under a numeric constraint is a number, whether it is bound before or after. So a
 * value that is no number makes the constraint fail, while the same term written in it is an error.
 * Only the text of the constraint tells the two apart; without a text, it is an error.
 */
final class NonNumbers {
  private record Part(Term term, boolean inBraces) {}

  private final Struct goal;
  private final @Nullable Relation relation;

  private NonNumbers(Struct goal) {
    this.goal = goal;
    relation = Relation.of(goal);
  }

  /**
   * Whether a relation has operands that are no numbers, and all came as values of its variables.
   *
   * @param written the stored goals that led to it
   */
  static boolean cameAsValues(Struct goal, List<Term> written) {
    Set<Object> strangers = in(List.of(goal.args()));
    if (strangers.isEmpty() || Relation.of(goal) == null) {
      return false;
    }
    NonNumbers search = new NonNumbers(goal);
    boolean unwritten = Collections.disjoint(strangers, in(written));
    return written.stream()
        .anyMatch(text -> search.isIn(text) || search.isCalledBy(text, unwritten));
  }

  /** Whether some part of a text is the goal, with variables wherever that has no arithmetic. */
  private boolean isIn(Term text) {
    Deque<Part> pending = new ArrayDeque<>(List.of(new Part(text, false)));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      if (part.term instanceof Struct struct) {
        Relation stated = part.inBraces ? Notation.inBraces(struct) : Notation.ofGoal(struct);
        if (stated == relation && fits(struct.arg(0), struct.arg(1))) {
          return true;
        }
        for (Term argument : struct.args()) {
          pending.push(new Part(argument, part.inBraces || struct.is("{}", 1)));
        }
      }
    }
    return false;
  }

  /** The same for {@code call/N}. A closure that is itself a value may come from any other text. */
  private boolean isCalledBy(Term text, boolean unwritten) {
    if (!(text instanceof Struct call) || call.arity() == 0) {
      return false;
    }
    Term closure = call.arg(0);
    if (call.is("call", 2)) {
      return (closure instanceof Struct first && first.arity() > 0)
          ? fits(first.arg(0), call.arg(1))
          : unwritten && fits(goal.arg(0), call.arg(1));
    }
    return call.is("call", 3)
        && (unwritten || closure instanceof Atom)
        && fits(call.arg(1), call.arg(2));
  }

  private boolean fits(Term left, Term right) {
    Deque<Term> pairs = new ArrayDeque<>(List.of(left, goal.arg(0), right, goal.arg(1)));
    while (!pairs.isEmpty()) {
      Term written = pairs.pop();
      Term live = pairs.pop();
      if (written instanceof Struct form
          && live instanceof Struct value
          && value.is(form.name(), form.arity())) {
        for (int i = 0; i < form.arity(); i++) {
          pairs.push(value.arg(i));
          pairs.push(form.arg(i));
        }
      } else if (!(written instanceof Slot) && !written.equals(live)) {
        return false;
      }
    }
    return in(List.of(left, right)).isEmpty();
  }

  /** The atoms, strings and functors in some terms that are not arithmetic. */
  private static Set<Object> in(List<Term> terms) {
    Set<Object> found = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(terms);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Struct struct) {
        Object function =
            struct.arity() == 1
                ? Arithmetic.unary(struct.name())
                : Arithmetic.binary(struct.name());
        boolean isPower = struct.is("pow", 2) || struct.is("exp", 2);
        if ((function == null && !isPower) || struct.arity() > 2) {
          found.add(Indicator.of(struct));
        }
        Collections.addAll(pending, struct.args());
      } else if (term instanceof Atom || term instanceof Text) {
        found.add(term);
      }
    }
    return found;
  }
}

package org.tclp.engine.internal.load;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.builtin.Arguments;

/** The open {@code if} directives of a text, which decide whether its clauses are skipped. */
final class Conditions {
  private enum Branch {
    TAKEN,
    NONE_TAKEN_YET,
    OVER,
    UNIT_TESTS
  }

  private final Deque<Branch> open = new ArrayDeque<>();

  boolean isSkipping() {
    return !open.isEmpty() && open.peek() != Branch.TAKEN;
  }

  boolean lacksEndif() {
    return open.stream().anyMatch(branch -> branch != Branch.UNIT_TESTS);
  }

  /** Skips all up to the next {@code end_tests} directive. */
  void skipUnitTests() {
    open.push(Branch.UNIT_TESTS);
  }

  /** Obeys {@code if}, {@code elif}, {@code else} or {@code endif}. False for any other goal. */
  boolean obey(Term directive, Runner runner) {
    String indicator = Indicator.of(directive).toString();
    if (open.peek() == Branch.UNIT_TESTS && indicator.equals("end_tests/1")) {
      open.pop();
      return true;
    }
    switch (indicator) {
      case "if/1" -> open.push(isSkipping() ? Branch.OVER : test(directive, runner));
      case "elif/1" ->
          open.push(
              close(directive) == Branch.NONE_TAKEN_YET ? test(directive, runner) : Branch.OVER);
      case "else/0" ->
          open.push(close(directive) == Branch.NONE_TAKEN_YET ? Branch.TAKEN : Branch.OVER);
      case "endif/0" -> close(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Branch test(Term directive, Runner runner) {
    return runner.solveOnce(((Struct) directive).arg(0)) ? Branch.TAKEN : Branch.NONE_TAKEN_YET;
  }

  private Branch close(Term directive) {
    if (open.isEmpty()) {
      throw Arguments.missing(
          "if",
          directive,
          "this directive has no ':- if(Goal).' before it; add one, or remove this");
    }
    return open.pop();
  }
}

package org.tclp.explain.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.Program;

/** The goals that a program's sentences can call, as far as the text shows them. */
public final class Goals {
  /** The built-ins that call their arguments: for each, the number of arguments added, or '-'. */
  private static final Map<String, String> CALLERS = callers();

  private final Program program;
  private final List<Program.Sentence> sentences = new ArrayList<>();

  public Goals(Program program) {
    this.program = program;
    sentences.addAll(program.clauses());
    sentences.addAll(program.directives());
    sentences.addAll(program.queries());
  }

  private static Map<String, String> callers() {
    Map<String, String> callers = new HashMap<>();
    List.of(",/2", ";/2", "|/2", "->/2", "*->/2", "forall/2")
        .forEach(name -> callers.put(name, "00"));
    List.of(
            "\\+/1",
            "not/1",
            "once/1",
            "ignore/1",
            "time/1",
            "tnot/1",
            "not_exists/1",
            "sk_not/1",
            "call_delays/2",
            "call_residual_program/2")
        .forEach(name -> callers.put(name, "0"));
    List.of(
            "findall/3",
            "findall/4",
            "bagof/3",
            "setof/3",
            "aggregate_all/3",
            "^/2",
            "tfindall/3",
            "freeze/2",
            "when/2")
        .forEach(name -> callers.put(name, "-0"));
    List.of("include/3", "exclude/3", "partition/4").forEach(name -> callers.put(name, "1"));
    callers.put("catch/3", "0-0");
    for (int arity = 1; arity <= 8; arity++) {
      callers.put("call/" + arity, String.valueOf(arity - 1));
      callers.put("maplist/" + arity, String.valueOf(arity - 1));
      callers.put("foldl/" + arity, String.valueOf(arity - 1));
    }
    return callers;
  }

  /** The clauses, then the directives, then the queries. */
  public List<Program.Sentence> sentences() {
    return sentences;
  }

  /**
   * A goal, and the part of the text that it stands for.
   *
   * @param goal a variable if it is known only when the program runs
   */
  public record Call(Term goal, Term written) {}

  /** The goals of a body from left to right, each before those that it calls itself. */
  public List<Call> of(Term body) {
    List<Call> calls = new ArrayList<>();
    Deque<Call> pending = new ArrayDeque<>(List.of(new Call(body, body)));
    while (!pending.isEmpty()) {
      Call call = pending.pop();
      if (call.goal instanceof Struct existential && existential.is("^", 2)) {
        pending.push(new Call(existential.arg(1), existential.arg(1)));
        continue;
      }
      calls.add(call);
      if (call.goal instanceof Struct goal && kind(goal) == Program.Kind.BUILTIN) {
        String added = CALLERS.getOrDefault(Indicator.of(goal).toString(), "");
        for (int i = added.length() - 1; i >= 0; i--) {
          if (added.charAt(i) != '-') {
            pending.push(new Call(extended(goal.arg(i), added.charAt(i) - '0'), goal.arg(i)));
          }
        }
      }
    }
    return calls;
  }

  private static Term extended(Term closure, int added) {
    if (added == 0 || !isCallable(closure)) {
      return closure;
    }
    List<Term> arguments = new ArrayList<>(arguments(closure));
    for (int i = 0; i < added; i++) {
      arguments.add(new Var());
    }
    return Indicator.of(closure).apply(arguments.toArray(new Term[0]));
  }

  /** What a goal calls. One that is not known yet is called by the built-in {@code call/1}. */
  public Program.Kind kind(Term goal) {
    return isCallable(goal) ? program.kind(Indicator.of(goal)) : Program.Kind.BUILTIN;
  }

  /**
   * The parts of a constraint, each in standard form.
   *
   * @throws ProgramException if it is malformed, or not known yet
   */
  public List<Struct> parts(Term constraint) {
    List<Struct> parts = new ArrayList<>();
    for (Call call : of(program.standardForm(constraint))) {
      if (call.goal instanceof Struct part && kind(part) == Program.Kind.CONSTRAINT) {
        parts.add(part);
      }
    }
    return parts;
  }

  public static boolean isCallable(Term term) {
    return term instanceof Struct || term instanceof Atom;
  }

  static List<Term> arguments(Term goal) {
    return goal instanceof Struct struct ? List.of(struct.args()) : List.of();
  }
}

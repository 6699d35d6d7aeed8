package org.tclp.bench.internal.workload;

/** Fischer's protocol as a model for {@code library(timed_automata)}. */
final class Automata {
  private static final String MODEL =
      """
      :- use_module(library(timed_automata)).
      variable(turn, 0, N, 0) :- processes(N).
      process(I) :- processes(N), between(1, N, I).
      clock(x(I)) :- process(I).
      automaton(p(I), idle) :- process(I).
      invariant(p(I), write, [x(I) =< 10]) :- process(I).
      edge(p(I), From, write, [turn = 0, reset(x(I))]) :- process(I), member(From, [idle, wait]).
      edge(p(I), write, wait, [set(turn, I), reset(x(I))]) :- process(I).
      edge(p(I), wait, critical, [turn = I, x(I) > 10]) :- process(I).
      edge(p(I), critical, idle, [set(turn, 0)]) :- process(I).
      """;

  private Automata() {}

  /** Each process can be critical, and none with another, so the only answers have I = J. */
  static Workload fischer(int processes) {
    String query = "reachable([at(p(I), critical), at(p(J), critical)])";
    return new Workload("rational", MODEL + "processes(" + processes + ").\n", query, processes);
  }
}

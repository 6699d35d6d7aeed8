% Fischer's mutual exclusion. A process that finds the lock free writes its own number within
% `write_within`, and enters if the number is still there after more than `check_after`.
% The files that include this one give those delays, and the number of processes.
:- use_module(library(timed_automata)).

process(I) :- processes(N), between(1, N, I).

variable(lock, 0, N, 0) :- processes(N).
clock(x(I)) :- process(I).
automaton(p(I), idle) :- process(I).

invariant(p(I), asking, [x(I) =< A]) :- process(I), write_within(A).

edge(p(I), idle, asking, [lock = 0, reset(x(I))]) :- process(I).
edge(p(I), asking, waiting, [set(lock, I), reset(x(I))]) :- process(I).
edge(p(I), waiting, asking, [lock = 0, reset(x(I))]) :- process(I).
edge(p(I), waiting, critical, [lock = I, x(I) > B]) :- process(I), check_after(B).
edge(p(I), critical, idle, [set(lock, 0)]) :- process(I).

clash([at(p(I), critical), at(p(J), critical), I < J]).

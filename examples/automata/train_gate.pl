% A train announces itself at least `warning` before a crossing, and a controller lowers the gate.
:- use_module(library(timed_automata)).

parameter(warning).
clock(x).  clock(y).  clock(z).
channel(approach).  channel(leave).  channel(lower).  channel(raise).
automaton(train, far).  automaton(controller, idle).  automaton(gate, up).

invariant(train, near, [x =< 5]).
invariant(train, crossing, [x =< 5]).
invariant(controller, lowering, [z =< 1]).
invariant(controller, raising, [z =< 1]).
invariant(gate, closing, [y =< 1]).
invariant(gate, opening, [y =< 2]).

edge(train, far, near, [send(approach), reset(x)]).
edge(train, near, crossing, [x >= warning]).
edge(train, crossing, far, [send(leave)]).

edge(controller, idle, lowering, [receive(approach), reset(z)]).
edge(controller, lowering, idle, [z = 1, send(lower)]).
edge(controller, idle, raising, [receive(leave), reset(z)]).
edge(controller, raising, idle, [send(raise)]).

edge(gate, up, closing, [receive(lower), reset(y)]).
edge(gate, opening, closing, [receive(lower), reset(y)]).
edge(gate, closing, down, []).
edge(gate, down, opening, [receive(raise), reset(y)]).
edge(gate, opening, up, [y >= 1]).

?- member(Gate, [up, closing]), reachable([at(train, crossing), at(gate, Gate)], [warning = W]).

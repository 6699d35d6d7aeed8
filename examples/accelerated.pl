% A loop in two phases, each of which becomes one answer however many turns it takes.
:- domain(z3-int).
:- use_module(library(acceleration)).
:- table reach/1.

reach([0, 0]).
reach(Next) :- reach(State), State = [_, _], accelerated(step, State, Next).

step([X, Y], [X1, Y]) :- X #< 1000000, Y #= Y, X1 #= X + 1.
step([X, Y], [X1, Y1]) :- X #>= 1000000, X #< 3000000, X1 #= X + 1, Y1 #= Y + 2.

?- reach(_State), _State = [3000000, Y].

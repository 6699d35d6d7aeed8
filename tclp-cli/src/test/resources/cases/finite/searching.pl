% A labelling among other goals: woken ones, other labellings, cuts, exceptions and tables.
:- use_module(library(clpfd)).

% Whether Y is still free when the goal that waits for X runs.
woken(Options, Seen) :-
    findall(State, (
        [X, Y] ins 1..2, freeze(X, ( var(Y) -> State = free ; State = bound )),
        labeling(Options, [X, Y]) ), Seen).

% Without the woken goals at each node, this would try 10^30 leaves.
pruned(Options, Sum) :-
    length(Xs, 30), Xs ins 0..9, maplist([X]>>freeze(X, X =:= 9), Xs),
    labeling(Options, Xs), sum_list(Xs, Sum).

nested(Pairs) :- findall(X-Y, ( [X, Y] ins 1..3, X #< Y, label([X]), label([Y]) ), Pairs).

committed(Pairs) :- findall(X-Y, ( [X, Y] ins 1..3, X #\= Y, label([X]), once(label([Y])) ), Pairs).

caught(Pairs) :-
    findall(X-Z, (
        [X, Y] ins 1..3, label([X]), catch(( label([Y]), Y > X, throw(Y) ), Z, true) ), Pairs).

:- table step/2.
step(1, 1).
step(X, Z) :- X in 2..3, label([X]), W is X - 1, step(W, Y), Z in 1..9, Z #> Y, Z #=< Y + 2, label([Z]).

%? woken([], Seen)
%  Seen = [free, free, free, free].
%? woken([enum], Seen)
%  Seen = [free, free, free, free].
%? woken([random_value(1)], Seen)
%  Seen = [free, free, free, free].
%? pruned([], Sum)
%  Sum = 270.
%? pruned([ff, bisect], Sum)
%  Sum = 270.
%? pruned([random_variable(1)], Sum)
%  Sum = 270.
%? nested(Pairs)
%  Pairs = [1-2, 1-3, 2-3].
%? committed(Pairs)
%  Pairs = [1-2, 2-1, 3-1].
%? caught(Pairs)
%  Pairs = [1-2, 2-3].
%? step(3, Z)
%  flags: --evaluation top-down
%  flags: --evaluation bottom-up
%  Z = 3.
%  Z = 4.
%  Z = 5.
%? X in 0..9, X #= X * X, label([X])
%  X = 0.
%  X = 1.
%? X in 0..9, Y in 0..9, X + Y #=< 5, Y = 2
%  Y = 2, X in 0..3.
%? length(_Xs, 200000), _Xs ins 0..1, once(label(_Xs)), sum_list(_Xs, Sum)
%  Sum = 0.

% Labeling in an order that a seed decides.
:- use_module(library(clpfd)).

solutions(Options, Rows) :-
    findall(Row, ( length(Row, 3), Row ins -1..1\/4\/7..8, all_different(Row), labeling(Options, Row) ), Rows).

shuffles(Options) :- solutions([], Sorted), solutions(Options, Rows), Rows \== Sorted, msort(Rows, Sorted).

first(Seed, Set, X) :- X in Set, once(labeling([random_value(Seed)], [X])).

%? shuffles([random_variable(1)]), shuffles([random_variable(1), down, bisect])
%  true.
%? shuffles([random_value(1)]), shuffles([ff, random_value(1)]), shuffles([random_variable(2), random_value(2)])
%  true.
%? solutions([random_value(1)], _A), solutions([random_value(1)], _A), \+ solutions([random_value(2)], _A)
%  true.
%? setof(_X, _Seed^( between(1, 100, _Seed), first(_Seed, 1\/5..6\/1000000, _X) ), L)
%  L = [1, 5, 6, 1000000].
%? _High is 10^30, first(1, 0.._High, _X), _X > 10^20
%  true.
%? findall(_S, ( [_X, _Y] ins 0..1, labeling([random_value(3), max(_X + _Y)], [_X, _Y]), _S is _X + _Y ), L)
%  L = [2, 1, 1, 0].
%? first(seed, 1..2, _)
%  exit: 1
%  says: expected integer, found seed

% The order of solutions, which is that of SWI-Prolog's clpfd.
:- use_module(library(clpfd)).

order(Options, Codes) :-
    findall(Code, ( X in 0..3, Y in -1..0\/2, X #\= Y, labeling(Options, [X, Y]), Code is 10 * X + Y + 1 ), Codes).

ranked(Options, X, Y, Pairs) :- findall(X-Y, ( [X, Y] ins 0..2, labeling(Options, [X, Y]) ), Pairs).

%? order([], L)
%  L = [0, 3, 10, 11, 13, 20, 21, 30, 31, 33].
%? order([down], L)
%  L = [33, 31, 30, 21, 20, 13, 11, 10, 3, 0].
%? order([ff], L)
%  L = [0, 10, 20, 30, 11, 21, 31, 3, 13, 33].
%? order([ffc, down], L)
%  L = [33, 13, 3, 31, 21, 11, 30, 20, 10, 0].
%? order([min], L)
%  L = [0, 10, 20, 30, 3, 11, 21, 31, 13, 33].
%? order([min, enum], L)
%  L = [0, 10, 20, 30, 11, 21, 31, 3, 13, 33].
%? order([max, down], L)
%  L = [33, 31, 30, 21, 20, 13, 3, 11, 10, 0].
%? order([max, bisect], L)
%  L = [0, 10, 11, 3, 13, 20, 21, 30, 31, 33].
%? order([ff, bisect, down], L)
%  L = [33, 13, 3, 31, 21, 11, 30, 20, 10, 0].
%? ranked([min(_X + _Y)], _X, _Y, L)
%  L = [0-0, 0-1, 1-0, 0-2, 1-1, 2-0, 1-2, 2-1, 2-2].
%? ranked([max(_X), min(abs(_Y - 1))], _X, _Y, L)
%  L = [2-1, 2-0, 2-2, 1-1, 1-0, 1-2, 0-1, 0-0, 0-2].
%? X in 0..1000000000, once(labeling([max(X), bisect], [X]))
%  X = 1000000000.
%? _Big is 10^30, _High is _Big + 1, X in _Big.._High, Y #= X - _Big, label([Y])
%  X = 1000000000000000000000000000000, Y = 0.
%  X = 1000000000000000000000000000001, Y = 1.
%? [X, Y] ins 1..2, dif(X, Y), label([X, Y])
%  X = 1, Y = 2.
%  X = 2, Y = 1.

% What a table keeps of hidden variables, and what a suspended branch keeps of open constraints.
:- use_module(library(clpfd)).

:- table gap/2, never/1, total/1, even/1, order/3, cheapest(min), busy/1, free/1, mixed/2, other/2.

gap(X, Y) :- Z #\= 3, X #< Z, Z #< Y.

% No variable of the three pigeons is used after the call.
never(1).
never(X) :- [A, B, C] ins 1..2, A #\= B, B #\= C, A #\= C, never(Y), X #= Y + 1, X #< 4.

total(0).
total(T) :- T #=< 400000, total(S), D in 100000..100010\/200000..200020, T #= S + D.

even(X) :- X #= 2 * _.
even(X) :- even(Y), X #= Y + 6.

order(O, X, Y) :- [X, Y] ins 1..2, zcompare(O, X, Y).

cheapest(C) :- C in 3..9, C mod 2 #= 0, indomain(C).

busy(T) :- T in 9..12\/14.
busy(T) :- T #= 2 * H, H in 8..9.
free(T) :- T in 8..20, tnot(busy(T)).

mixed(X, Y) :- [X, Y, Z] ins 1..3, all_different([X, Y, Z]), Z #\= 2.
other(X, Y) :- [X, Y] ins 1..3, tnot(mixed(X, Y)).

%? gap(X, Y)
%  X in inf..1, Y #>= X + 2.
%  Y in 5..sup, Y #>= X + 2.
%? never(X)
%  X = 1.
%? total(T)
%  T = 0.
%  T in 100000..100010\/200000..200020.
%  T in 200000..200020\/300000..300030\/400000.
%? even(X)
%  X mod 2 #= 0.
%? order(O, X, Y), O = (<)
%  O = (<), X = 1, Y = 2.
%? cheapest(C)
%  C = 4.
%? free(T)
%  T in 8\/13\/15\/17\/19..20.
%? setof(_X-_Y, ( other(_X, _Y), label([_X, _Y]) ), L)
%  L = [1-1, 1-3, 2-2, 3-1, 3-3].

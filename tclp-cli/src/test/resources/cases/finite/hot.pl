% Hot code computes a relation on known integers in line, and posts it on any other terms.
:- use_module(library(clpfd)).

mix(X, Y, Z) :- X #\= 0, Half #= X // 2, Y mod X + Half #= Z, ( Z #< Y -> true ; Z #>= Y ).

warm(0) :- !.
warm(N) :- mix(N, 7, _), M #= N - 1, warm(M).

%? warm(20000), mix(-5, 7, Z)
%  Z = -5.
%? warm(20000), ( mix(0, 7, _) ; mix(4, 7, 6) ; mix(4, 7, a) )
%  false.
%? warm(20000), mix(2 + 2, 7, 2 + 3)
%  true.
%? warm(20000), Z in 0..9, W #= Z + 1, mix(4, 7, Z)
%  Z = 5, W = 6.
%? warm(20000), X in 3..4, mix(X, 7, 5)
%  X = 4.
%? warm(20000), mix(9223372036854775807, -1, Z)
%  Z = 13835058055282163709.

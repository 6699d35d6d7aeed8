% An answer is decided before it is printed, and shows the sets and the constraints that are left.
:- use_module(library(clpfd)).

factorial(0, 1).
factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).

% A program's own predicate takes the place of the library's.
transpose(mine, mine).

%? X in 1..9, abs(X - 5) #> 1
%  X in 1..3\/7..9.
%? #\ X in -3..0\/10..80
%  X in inf.. -4\/1..9\/81..sup.
%? X #= 2 * _Y
%  X mod 2 #= 0.
%? X #= 2 * _Y + 1, X #= 2 * _Z
%  false.
%? X + Y #= 10, X - Y #= 2
%  X = 6, Y = 4.
%? X #< Y, Y #< Z, X #< Z
%  X #< Y, Y #< Z.
%? X * Y #= Z
%  X * Y #= Z.
%? X #= 3 #<==> B
%  B in 0..1, X #= 3 #<==> B.
%? X #= Y #<==> B, X = Y
%  X = Y, B = 1, Y #= Y.
%? X in 5..9, Y in 0..4, X #> 3 #\/ Y #= 2
%  X in 5..9, Y in 0..4.
%? 1 // 0 #= X #<==> B, X = 0
%  X = 0, B = 0.
%? X #> Y, Y #> X, X #> 0
%  false.
%? X #> Y * Y, Y #> X, X #> 0
%  false.
%? [X, Y] ins 0..1000000000000, X #> Y, Y #> X
%  false.
%? zcompare(O, X, 3), X #> 3
%  O = (>), X in 4..sup.
%? 2 ^ X #= 1024
%  X = 10.
%? #X #= #Y + 1, Y = 2
%  X = 3, Y = 2.
%? factorial(N, 120)
%  N = 5.
%? factorial(N, 3)
%  false.
%? factorial(25, F)
%  F = 15511210043330985984000000.
%? X in 1..3, X = a
%  false.
%? X in 1..3, X = 2.0
%  X = 2.0.
%? X in 1..3, dif(X, 1r2), dif(X, 2)
%  X in 1\/3.
%? findall(_X-_Y, ( _X in 1..3, _Y #= _X * _X ), [A-B]), B #> 4
%  A = 3, B = 9.
%? transpose(X, Y)
%  X = mine, Y = mine.
%? _X in 1..5, _X #\= 3, fd_dom(_X, D), fd_set(_X, _S), fdset_parts(_S, Low, High, _R), fdset_to_list(_R, Rest)
%  D = 1..2\/4..5, Low = 1, High = 2, Rest = [4, 5].
%? list_to_fdset([3, 1, 2, 7], _S), fdset_complement(_S, _C), fdset_to_range(_C, R), fdset_size(_C, N), fdset_member(E, _S), E > 3
%  R = inf..0\/4..6\/8..sup, N = sup, E = 7.
%? fdset_singleton(_A, 4), fdset_interval(_B, 1, 3), fdset_union(_A, _B, _U), fdset_del_element(_U, 2, _V), is_fdset(_V), \+ fdset_subset(_U, _V), fdset_to_range(_V, R)
%  R = 1\/3..4.

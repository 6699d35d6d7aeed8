% Three queries that never finish. Give each a --timeout to see why.
%   X #> 0, X #< 10, nat(X)     its calls grow
%   nat(X)                      its answers grow
%   above(a, Y)                 its recursion has no table
:- table nat/1.

nat(X) :- X #= Y + 1, nat(Y).
nat(0).

above(X, Y) :- above(X, Z), on(Z, Y).
above(X, Y) :- on(X, Y).

on(a, b).

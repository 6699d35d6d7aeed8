% Programs that finish for some queries and not for others (Figure 3 of the paper).
:- table p/1, nat/1, nat_k/1.

p(X) :- Y = f(X), p(Y).
p(a).

nat(X) :- X #= Y + 1, nat(Y).
nat(0).

nat_k(X) :- X #= Y + 1, nat_k(Y).
nat_k(0).
nat_k(X) :- X #> 1000.

?- X #< 10, nat(X).

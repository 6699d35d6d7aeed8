% The right-recursive distance program, whose forest is Figure 2 of Arias and Carro's paper.
:- table dist/3.

dist(X, Y, D) :- D1 #> 0, D2 #> 0, D #= D1 + D2, edge(X, Z, D1), dist(Z, Y, D2).
dist(X, Y, D) :- edge(X, Y, D).

edge(a, b, 50).
edge(b, a, D) :- D #> 25, D #< 35.

?- D #< 150, dist(a, Y, D).

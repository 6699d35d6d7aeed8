% Distances by left and right recursion, with arithmetic and with constraints (Figure 1 of the paper).
% The first argument names the graph: line, or ring, which has a cycle.
:- table left_is/4, right_is/4, left/4, right/4.

left_is(G, X, Y, D) :- left_is(G, X, Z, D1), edge(G, Z, Y, D2), D is D1 + D2.
left_is(G, X, Y, D) :- edge(G, X, Y, D).

right_is(G, X, Y, D) :- edge(G, X, Z, D1), right_is(G, Z, Y, D2), D is D1 + D2.
right_is(G, X, Y, D) :- edge(G, X, Y, D).

left(G, X, Y, D) :- sum(D1, D2, D), left(G, X, Z, D1), edge(G, Z, Y, D2).
left(G, X, Y, D) :- edge(G, X, Y, D).

right(G, X, Y, D) :- sum(D1, D2, D), edge(G, X, Z, D1), right(G, Z, Y, D2).
right(G, X, Y, D) :- edge(G, X, Y, D).

sum(D1, D2, D) :- D1 #> 0, D2 #> 0, D #= D1 + D2.

edge(_, a, b, 1).
edge(_, b, c, 2).
edge(ring, c, a, 3).

?- D #< 9, left(ring, a, Y, D).

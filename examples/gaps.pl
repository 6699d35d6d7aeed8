% Gap-order constraints are constraint-compact: the smallest gap covers all the
% others, so this doubly recursive relation has one answer.
:- domain(gaporder).
:- table later/2.

later(X, Y) :- later(X, Z), later(Z, Y).
later(X, Y) :- X + 2 #< Y.

?- later(X, Y).

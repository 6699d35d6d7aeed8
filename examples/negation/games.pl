% A player wins who can move to a position where the other does not.
:- table wins/1.
wins(X) :- move(X, Y), tnot(wins(Y)).

move(a, b). move(b, a). move(b, c). move(c, d).

% The same on a jug of up to 8 litres, from which each pours away between one and two.
:- table pours/1.
pours(Litres) :-
    Litres #=< 8, Left #>= 0, Litres - Left #>= 1, Litres - Left #=< 2,
    tnot(pours(Left)).

?- wins(X).

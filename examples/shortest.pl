% Shortest distances with no aggregate: the answer D #>= 5 covers D #>= 7, which is then dropped.
:- table within/3.

within(X, Y, D) :- road(X, Y, W), D #>= W.
within(X, Y, D) :- within(X, Z, E), road(Z, Y, W), D #>= E + W.

road(a, b, 7).
road(a, c, 2).
road(c, b, 3).
road(b, a, 1).

?- within(a, Y, D).

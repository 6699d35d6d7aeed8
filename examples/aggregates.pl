% Trips over a network with cycles. Each table keeps only the best, so each finishes.
:- table cheapest(_, _, min), reachable(_, lattice(ord_union/3)).
:- agg_entail trip(_, _, =<, =<).

cheapest(X, Y, Price) :- leg(X, Y, Price, _).
cheapest(X, Y, Price) :- cheapest(X, Z, P), leg(Z, Y, Q, _), Price is P + Q.

reachable(X, [Y]) :- leg(X, Y, _, _).
reachable(X, Towns) :- leg(X, Y, _, _), reachable(Y, Towns).

trip(X, Y, Price, Hours) :- leg(X, Y, Price, Hours).
trip(X, Y, Price, Hours) :- trip(X, Z, P, H), leg(Z, Y, Q, I), Price is P + Q, Hours is H + I.

% leg(From, To, Price, Hours)
leg(avila, burgos, 70, 2).
leg(avila, cuenca, 20, 3).
leg(cuenca, burgos, 30, 4).
leg(burgos, avila, 10, 5).

?- cheapest(avila, Y, Price).

:- module(doubling, [twice/1, later/2, cached/1, forget/0]).

term_expansion(item(X), [item(X), item(X)]).

item(own).

twice(L) => findall(X, item(X), L).

later(X, Y) :- freeze(X, item(Y)).

:- table kept/1.
kept(own).

cached(X) :- kept(X), current_table(kept(_), _).

forget :- abolish_table_pred(kept/1), \+ current_table(kept(_), _).

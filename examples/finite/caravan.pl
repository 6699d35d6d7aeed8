% A caravan carries at most a million grams of water and salt together. It drinks on the road, and
% can fill up at a well. How much salt can it bring to each place, and how?
:- use_module(library(clpfd)).

:- table at/3.
at(mine, Water, Salt) :- load(Water, Salt).
at(To, Water, Salt) :- at(From, Before, Salt), step(From-Before, To-Water), load(Water, Salt).

load(Water, Salt) :- Water #>= 0, Salt #>= 0, Water + Salt #=< 1000000.

step(From-Before, To-Water) :- road(From, To, Drunk), Water #= Before - Drunk.
step(Place-_, Place-_) :- well(Place).

road(A, B, Drunk) :- track(A, B, Drunk) ; track(B, A, Drunk).

track(mine, dunes, 300000).
track(dunes, oasis, 250000).
track(mine, bazaar, 400000).
track(bazaar, oasis, 200000).
track(oasis, city, 700000).
track(bazaar, city, 650000).
track(city, coast, 500000).

well(oasis).

% The table says what is possible, so the search for the shortest plan is sure to end.
plan(Place, Salt, Stops) :-
    aggregate_all(max(Most), ( at(Place, _, Load), fd_sup(Load, Most) ), Salt),
    Stops = [mine-_|_],
    once(( length(Stops, _), last(Stops, Place-0), walk(Stops, Salt) )).

walk([_-Water], Salt) :- load(Water, Salt).
walk([Here-Water, Next|Stops], Salt) :-
    load(Water, Salt), step(Here-Water, Next), walk([Next|Stops], Salt), indomain(Water).

% On which days can one get from island to island, changing ferries as often as needed?
:- table trip/3.

trip(From, To, Day) :- ferry(From, To, Day).
trip(From, To, Day) :- trip(From, Via, Day), ferry(Via, To, Day).

ferry(ayre, brae, Day) :- one_of(Day, [fri, sat, sun]).
ferry(ayre, cava, Day) :- one_of(Day, [sat]).
ferry(brae, cava, Day) :- one_of(Day, [mon, sat, sun]).
ferry(cava, ayre, Day) :- one_of(Day, [fri, sun]).

?- trip(ayre, To, Day).

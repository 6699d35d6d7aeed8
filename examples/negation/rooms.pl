% When is a room free? At all the times that no booking covers.
:- table busy/2.
busy(hall, T) :- T #>= 9, T #< 12.
busy(hall, T) :- T #>= 11, T #=< 13.
busy(hall, T) :- T #>= 15, T #=< 16.

free(Room, T) :- T #>= 8, T #=< 18, tnot(busy(Room, T)).

?- free(hall, T).

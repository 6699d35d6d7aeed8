% Sorting and reversing lists: a program to analyse.
%
%   ./tclp analyse examples/sorting.pl --entry 'ground(L), qsort(L, _)'

qsort([], []).
qsort([Pivot|Rest], Sorted) :-
    split(Rest, Pivot, Small, Large),
    qsort(Small, Left),
    qsort(Large, Right),
    append(Left, [Pivot|Right], Sorted).

split([], _, [], []).
split([X|Xs], Pivot, [X|Small], Large) :- X =< Pivot, !, split(Xs, Pivot, Small, Large).
split([X|Xs], Pivot, Small, [X|Large]) :- split(Xs, Pivot, Small, Large).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

reverse(Xs, Ys) :- reverse(Xs, [], Ys).

reverse([], Ys, Ys).
reverse([X|Xs], Seen, Ys) :- reverse(Xs, [X|Seen], Ys).

?- qsort([3, 1, 2], Up), reverse(Up, Down).

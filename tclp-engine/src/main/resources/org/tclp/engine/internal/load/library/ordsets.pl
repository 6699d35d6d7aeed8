% Sets as lists in the standard order, without duplicates.

list_to_ord_set(List, Set) :- sort(List, Set).

is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Sorted == Set.

ord_empty([]).

ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).
ord_selectchk(X, Set, Rest) :- ord_memberchk(X, Set), ord_subtract(Set, [X], Rest).

ord_union(Xs, Ys, Union) :- combine(Xs, Ys, keep, keep, keep, Union).
ord_intersection(Xs, Ys, Both) :- combine(Xs, Ys, drop, keep, drop, Both).
ord_intersect(Xs, Ys, Both) :- ord_intersection(Xs, Ys, Both).
ord_subtract(Xs, Ys, Own) :- combine(Xs, Ys, keep, drop, drop, Own).
ord_symdiff(Xs, Ys, Either) :- combine(Xs, Ys, keep, drop, keep, Either).

ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).
ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).
ord_seteq(Xs, Ys) :- Xs == Ys.

% Merges two sets, and keeps or drops what is in the left only, in both, and in the right only.
combine([], Ys, _, _, Right, Set) :- !, remainder(Right, Ys, Set).
combine(Xs, [], Left, _, _, Set) :- !, remainder(Left, Xs, Set).
combine([X|Xs], [Y|Ys], Left, Both, Right, Set) :-
    compare(Order, X, Y),
    (   Order = (<)
    ->  element(Left, X, Set, Rest), combine(Xs, [Y|Ys], Left, Both, Right, Rest)
    ;   Order = (=)
    ->  element(Both, X, Set, Rest), combine(Xs, Ys, Left, Both, Right, Rest)
    ;   element(Right, Y, Set, Rest), combine([X|Xs], Ys, Left, Both, Right, Rest)
    ).

element(keep, X, [X|Rest], Rest).
element(drop, _, Rest, Rest).

remainder(keep, Set, Set).
remainder(drop, _, []).

ord_setproduct([], _, []).
ord_setproduct([X|Xs], Ys, Pairs) :- paired(Ys, X, Pairs, Rest), ord_setproduct(Xs, Ys, Rest).

paired([], _, Rest, Rest).
paired([Y|Ys], X, [X-Y|Pairs], Rest) :- paired(Ys, X, Pairs, Rest).

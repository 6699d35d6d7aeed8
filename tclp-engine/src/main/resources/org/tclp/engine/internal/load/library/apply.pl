% Predicates that apply a goal to the elements of lists.

maplist(Goal, Xs) :- map(Xs, Goal).
maplist(Goal, Xs, Ys) :- map(Xs, Ys, Goal).
maplist(Goal, Xs, Ys, Zs) :- map(Xs, Ys, Zs, Goal).
maplist(Goal, Xs, Ys, Zs, Us) :- map(Xs, Ys, Zs, Us, Goal).
maplist(Goal, Xs, Ys, Zs, Us, Vs) :- map(Xs, Ys, Zs, Us, Vs, Goal).
maplist(Goal, Xs, Ys, Zs, Us, Vs, Ws) :- map(Xs, Ys, Zs, Us, Vs, Ws, Goal).

map([], _).
map([X|Xs], Goal) :- call(Goal, X), map(Xs, Goal).

map([], [], _).
map([X|Xs], [Y|Ys], Goal) :- call(Goal, X, Y), map(Xs, Ys, Goal).

map([], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], Goal) :- call(Goal, X, Y, Z), map(Xs, Ys, Zs, Goal).

map([], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal) :- call(Goal, X, Y, Z, U), map(Xs, Ys, Zs, Us, Goal).

map([], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], Goal) :-
    call(Goal, X, Y, Z, U, V),
    map(Xs, Ys, Zs, Us, Vs, Goal).

map([], [], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], [W|Ws], Goal) :-
    call(Goal, X, Y, Z, U, V, W),
    map(Xs, Ys, Zs, Us, Vs, Ws, Goal).

foldl(Goal, Xs, First, Last) :- fold(Xs, Goal, First, Last).
foldl(Goal, Xs, Ys, First, Last) :- fold(Xs, Ys, Goal, First, Last).
foldl(Goal, Xs, Ys, Zs, First, Last) :- fold(Xs, Ys, Zs, Goal, First, Last).

fold([], _, Last, Last).
fold([X|Xs], Goal, Before, Last) :-
    call(Goal, X, Before, After),
    fold(Xs, Goal, After, Last).

fold([], [], _, Last, Last).
fold([X|Xs], [Y|Ys], Goal, Before, Last) :-
    call(Goal, X, Y, Before, After),
    fold(Xs, Ys, Goal, After, Last).

fold([], [], [], _, Last, Last).
fold([X|Xs], [Y|Ys], [Z|Zs], Goal, Before, Last) :-
    call(Goal, X, Y, Z, Before, After),
    fold(Xs, Ys, Zs, Goal, After, Last).

scanl(Goal, Xs, First, [First|Values]) :- scan(Xs, Goal, First, Values).

scan([], _, _, []).
scan([X|Xs], Goal, Before, [After|Values]) :-
    call(Goal, X, Before, After),
    scan(Xs, Goal, After, Values).

include(Goal, List, Included) :- split(List, Goal, Included, _).
exclude(Goal, List, Excluded) :- split(List, Goal, _, Excluded).
partition(Goal, List, Included, Excluded) :- split(List, Goal, Included, Excluded).

split([], _, [], []).
split([X|Xs], Goal, Included, Excluded) :-
    (   call(Goal, X)
    ->  Included = [X|Yes], Excluded = No
    ;   Included = Yes, Excluded = [X|No]
    ),
    split(Xs, Goal, Yes, No).

partition(Goal, List, Less, Equal, Greater) :- split(List, Goal, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Goal, Less, Equal, Greater) :-
    call(Goal, X, Order),
    place(Order, X, Less-Equal-Greater, Ls-Es-Gs),
    split(Xs, Goal, Ls, Es, Gs).

place(<, X, [X|Ls]-Es-Gs, Ls-Es-Gs).
place(=, X, Ls-[X|Es]-Gs, Ls-Es-Gs).
place(>, X, Ls-Es-[X|Gs], Ls-Es-Gs).

convlist(Goal, Xs, Ys) :- convert(Xs, Goal, Ys).

convert([], _, []).
convert([X|Xs], Goal, Ys) :-
    ( call(Goal, X, Y) -> Ys = [Y|Rest] ; Ys = Rest ),
    convert(Xs, Goal, Rest).

apply(Goal, Arguments) :- Call =.. [call, Goal|Arguments], call(Call).

% A merge sort. Of two elements that the goal calls equal, the first stays.
predsort(Goal, List, Sorted) :- length(List, Length), sort_front(Length, Goal, List, [], Sorted).

sort_front(0, _, Rest, Rest, []) :- !.
sort_front(1, _, [X|Rest], Rest, [X]) :- !.
sort_front(Length, Goal, List, Rest, Sorted) :-
    Half is Length // 2,
    Others is Length - Half,
    sort_front(Half, Goal, List, Middle, Xs),
    sort_front(Others, Goal, Middle, Rest, Ys),
    merge(Xs, Ys, Goal, Sorted).

merge([], Ys, _, Ys) :- !.
merge(Xs, [], _, Xs) :- !.
merge([X|Xs], [Y|Ys], Goal, Merged) :-
    call(Goal, Order, X, Y),
    !,
    merge(Order, X, Xs, Y, Ys, Goal, Merged).

merge(<, X, Xs, Y, Ys, Goal, [X|Merged]) :- merge(Xs, [Y|Ys], Goal, Merged).
merge(=, X, Xs, _, Ys, Goal, Merged) :- merge([X|Xs], Ys, Goal, Merged).
merge(>, X, Xs, Y, Ys, Goal, [Y|Merged]) :- merge([X|Xs], Ys, Goal, Merged).

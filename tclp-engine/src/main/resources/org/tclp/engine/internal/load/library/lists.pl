% Lists. What can be written without a cut is, so that tabled callers may share their tables.

append([], List, List).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

append(Lists, List) :- must_be(list, Lists), append_all(Lists, List).

append_all([], []).
append_all([Front|Lists], List) :- append(Front, Rest, List), append_all(Lists, Rest).

prefix(Part, Whole) :- append(Part, _, Whole).

% Looking one cell ahead leaves no choice behind the last element.
member(X, [Y|Ys]) :- member_from(Ys, Y, X).

member_from(_, X, X).
member_from([Y|Ys], _, X) :- member_from(Ys, Y, X).

memberchk(X, List) :- member(X, List), !.

select(X, [X|Rest], Rest).
select(X, [Y|Ys], [Y|Rest]) :- select(X, Ys, Rest).

select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, List, Rest) :- select(X, List, Found), !, Rest = Found.

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

last([X|Xs], Last) :- last_from(Xs, X, Last).

last_from([], Last, Last).
last_from([X|Xs], _, Last) :- last_from(Xs, X, Last).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

% The second argument loses a cell at each step, so that either list can end the search.
reverse(List, Reversed) :- reverse_onto(List, Reversed, [], Reversed).

reverse_onto([], [], Reversed, Reversed).
reverse_onto([X|Xs], [_|Bound], Seen, Reversed) :- reverse_onto(Xs, Bound, [X|Seen], Reversed).

permutation(Xs, Ys) :- same_length(Xs, Ys), pick_all(Xs, Ys).

pick_all([], []).
pick_all([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Rest), pick_all(Rest, Ys).

nth0(Index, List, X) :- nth(0, Index, List, X, _).
nth1(Index, List, X) :- nth(1, Index, List, X, _).
nth0(Index, List, X, Rest) :- nth(0, Index, List, X, Rest).
nth1(Index, List, X, Rest) :- nth(1, Index, List, X, Rest).

nth(First, Index, List, X, Rest) :-
    (   var(Index)
    ->  each_position(List, First, Index, X, Rest)
    ;   must_be(nonneg, Index),
        Skip is Index - First,
        Skip >= 0,
        at_position(Skip, List, X, Rest)
    ).

each_position([X|Rest], Index, Index, X, Rest).
each_position([Y|Ys], Here, Index, X, [Y|Rest]) :-
    Next is Here + 1,
    each_position(Ys, Next, Index, X, Rest).

at_position(0, List, X, Rest) :- !, List = [X|Rest].
at_position(Skip, [Y|Ys], X, [Y|Rest]) :- Left is Skip - 1, at_position(Left, Ys, X, Rest).

proper_length(List, Length) :- is_list(List), length(List, Length).

sum_list(Numbers, Sum) :- sum_from(Numbers, 0, Sum).
sumlist(Numbers, Sum) :- sum_from(Numbers, 0, Sum).

sum_from([], Sum, Sum).
sum_from([X|Xs], Before, Sum) :- After is Before + X, sum_from(Xs, After, Sum).

max_list([X|Xs], Max) :- max_from(Xs, X, Max).

max_from([], Max, Max).
max_from([X|Xs], Before, Max) :- After is max(Before, X), max_from(Xs, After, Max).

min_list([X|Xs], Min) :- min_from(Xs, X, Min).

min_from([], Min, Min).
min_from([X|Xs], Before, Min) :- After is min(Before, X), min_from(Xs, After, Min).

max_member(Max, List) :- sort(0, @>=, List, [Max|_]).
min_member(Min, List) :- msort(List, [Min|_]).

numlist(Low, High, List) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    findall(X, between(Low, High, X), List).

flatten(Nested, Flat) :- flatten_onto(Nested, [], Found), Flat = Found.

flatten_onto(X, Tail, [X|Tail]) :- var(X), !.
flatten_onto([], Tail, Tail) :- !.
flatten_onto([X|Xs], Tail, Flat) :- !, flatten_onto(X, Rest, Flat), flatten_onto(Xs, Tail, Rest).
flatten_onto(X, Tail, [X|Tail]).

delete([], _, []).
delete([Y|Ys], X, Kept) :-
    ( Y \= X -> Kept = [Y|Rest] ; Kept = Rest ),
    delete(Ys, X, Rest).

subtract([], _, []).
subtract([X|Xs], Ys, Kept) :-
    ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ),
    subtract(Xs, Ys, Rest).

intersection([], _, []).
intersection([X|Xs], Ys, Kept) :-
    ( memberchk(X, Ys) -> Kept = [X|Rest] ; Kept = Rest ),
    intersection(Xs, Ys, Rest).

union(Xs, Ys, Union) :- subtract(Xs, Ys, Own), append(Own, Ys, Union).

subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

list_to_set(List, Set) :-
    must_be(list, List),
    numbered(List, 0, Numbered),
    sort(1, @<, Numbered, Firsts),
    sort(2, @<, Firsts, InOrder),
    pairs_keys(InOrder, Set).

numbered([], _, []).
numbered([X|Xs], N, [X-N|Pairs]) :- Next is N + 1, numbered(Xs, Next, Pairs).

clumped([], []).
clumped([X|Xs], [X-Count|Counts]) :- run(Xs, X, 1, Count, Rest), clumped(Rest, Counts).

run([Y|Ys], X, Seen, Count, Rest) :- X == Y, !, Next is Seen + 1, run(Ys, X, Next, Count, Rest).
run(Rest, _, Count, Count, Rest).

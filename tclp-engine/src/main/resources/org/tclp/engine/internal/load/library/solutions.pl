% All the solutions of a goal, and aggregates of them.

findall(Template, Goal, List, Tail) :- findall(Template, Goal, Found), append(Found, Tail, List).

bagof(Template, Goal, Bag) :-
    '$free_variables'(Template, Goal, Plain, Free),
    (   Free == []
    ->  findall(Template, Plain, Bag),
        Bag \== []
    ;   findall(Free-Template, Plain, Pairs),
        '$group_by_witness'(Pairs, Groups),
        member(Group, Groups),
        witnessed(Group, Free, Bag)
    ).

witnessed([], _, []).
witnessed([Free-Value|Pairs], Free, [Value|Values]) :- witnessed(Pairs, Free, Values).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

% A count needs none of what follows, which would have to be read first.
aggregate_all(Aggregate, Goal, Count) :-
    nonvar(Aggregate),
    Aggregate = count,
    !,
    findall(1, Goal, Values),
    length(Values, Count).
aggregate_all(Aggregate, Goal, Result) :-
    template(Aggregate, Template),
    findall(Template, Goal, Values),
    result(Aggregate, Values, Result).

aggregate_all(Aggregate, Key, Goal, Result) :-
    template(Aggregate, Template),
    findall(Key-Template, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Values),
    result(Aggregate, Values, Result).

aggregate(Aggregate, Goal, Result) :-
    template(Aggregate, Template),
    bagof(Template, Goal, Values),
    result(Aggregate, Values, Result).

template(Aggregate, _) :- var(Aggregate), instantiation_error(Aggregate).
template(count, 1) :- !.
template(sum(X), X) :- !.
template(max(X), X) :- !.
template(min(X), X) :- !.
template(bag(X), X) :- !.
template(set(X), X) :- !.
template(max(X, Witness), X-Witness) :- !.
template(min(X, Witness), X-Witness) :- !.
template(Several, Templates) :-
    compound(Several),
    !,
    Several =.. [_|Parts],
    templates(Parts, Templates).
template(Aggregate, _) :- domain_error(aggregate, Aggregate).

templates([], []).
templates([Part|Parts], [Template|Templates]) :-
    template(Part, Template),
    templates(Parts, Templates).

result(count, Values, Count) :- !, length(Values, Count).
result(sum(_), Values, Sum) :- !, sum_list(Values, Sum).
result(max(_), Values, Max) :- !, Values = [X|Xs], First is X, max_list([First|Xs], Max).
result(min(_), Values, Min) :- !, Values = [X|Xs], First is X, min_list([First|Xs], Min).
result(bag(_), Values, Bag) :- !, Bag = Values.
result(set(_), Values, Set) :- !, sort(Values, Set).
result(max(_, _), Pairs, Max) :- !, best(Pairs, @>=, X-Witness), Max = max(X, Witness).
result(min(_, _), Pairs, Min) :- !, best(Pairs, @=<, X-Witness), Min = min(X, Witness).
result(Several, Rows, Result) :-
    Several =.. [Name|Parts],
    results(Parts, Rows, Results),
    Result =.. [Name|Results].

best(Pairs, Order, Best) :-
    findall(Value-Witness, ( member(X-Witness, Pairs), Value is X ), Valued),
    sort(1, Order, Valued, [Best|_]).

results([], _, []).
results([Part|Parts], Rows, [Result|Results]) :-
    first_column(Rows, Column, Others),
    result(Part, Column, Result),
    results(Parts, Others, Results).

first_column([], [], []).
first_column([[X|Xs]|Rows], [X|Column], [Xs|Others]) :- first_column(Rows, Column, Others).

% The parts of clpq that follow from inf/2, sup/2 and bb_inf/4.

minimize(Expression) :- inf(Expression, Least), {Expression = Least}.
maximize(Expression) :- sup(Expression, Most), {Expression = Most}.

inf(Expression, Least, Variables, Vertex) :-
    inf(Expression, Least),
    vertex(Expression, Least, Variables, Vertex).

sup(Expression, Most, Variables, Vertex) :-
    sup(Expression, Most),
    vertex(Expression, Most, Variables, Vertex).

vertex(Expression, Value, Variables, Vertex) :-
    findall(Variables, ( {Expression = Value}, settle(Variables) ), [Vertex]).

settle([]).
settle([X|Xs]) :- ( minimize(X) -> true ; maximize(X) -> true ; inside(X) ), settle(Xs).

% Gives X a value where neither of its bounds is one.
inside(X) :-
    between(2, inf, Step),
    (   inf(X, Low), sup(X, High) -> {X = Low + (High - Low) / Step}
    ;   inf(X, Low) -> {X = Low + Step - 1}
    ;   sup(X, High) -> {X = High - Step + 1}
    ;   {X = Step - 2}
    ),
    !.

bb_inf(Integers, Expression, Least) :- bb_inf(Integers, Expression, Least, _).
bb_inf(Integers, Expression, Least, Vertex, _) :- bb_inf(Integers, Expression, Least, Vertex).

dump(Variables, Names, Constraints) :-
    must_be(list, Variables),
    copy_term(Variables, Names, Goals),
    as_in_braces(Goals, Constraints).

as_in_braces([], []).
as_in_braces([Goal|Goals], [Constraint|Constraints]) :-
    (   Goal =.. [Relation, Left, Right], comparison(Relation, Comparison)
    ->  Constraint =.. [Comparison, Left, Right]
    ;   Goal = {Constraint}
    ->  true
    ;   Constraint = Goal
    ),
    as_in_braces(Goals, Constraints).

comparison(#=, =).
comparison(#\=, =\=).
comparison(#<, <).
comparison(#=<, =<).
comparison(#>, >).
comparison(#>=, >=).

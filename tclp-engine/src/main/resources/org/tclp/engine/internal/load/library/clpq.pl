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
    same_length(Variables, Names),
    '$projection'(Variables, Pieces),
    named_pieces(Pieces, Names, Choices),
    ( Choices = [Only] -> Constraints = Only ; either(Choices, Either), Constraints = [Either] ).

named_pieces([], _, []).
named_pieces([Values-Goals|Pieces], Names, [Constraints|Choices]) :-
    name_values(Values, Names, [], Constraints, Rest),
    as_in_braces(Goals, Rest),
    named_pieces(Pieces, Names, Choices).

% A variable takes the first name that it meets. Any other value gives an equation.
name_values([], [], _, Rest, Rest).
name_values([Value|Values], [Name|Names], Taken, Equations, Rest) :-
    (   var(Value), \+ ( member(Other, Taken), Other == Value )
    ->  Value = Name, More = Equations
    ;   Equations = [Name = Value|More]
    ),
    name_values(Values, Names, [Name|Taken], More, Rest).

either([Goals], Both) :- !, both(Goals, Both).
either([Goals|Choices], (Both ; Either)) :- both(Goals, Both), either(Choices, Either).

both([], 0 = 0).
both([Goal|Goals], Both) :- ( Goals == [] -> Both = Goal ; Both = (Goal, Rest), both(Goals, Rest) ).

as_in_braces([], []).
as_in_braces([Goal|Goals], [Constraint|Constraints]) :-
    (   Goal =.. [Relation, Left, Right], comparison(Relation, Comparison)
    ->  Constraint =.. [Comparison, Left, Right]
    ;   Goal = {Constraint}
    ->  true
    ;   Constraint = Goal
    ),
    as_in_braces(Goals, Constraints).

% Only a wish for how answers are written.
ordering(_).

comparison(#=, =).
comparison(#\=, =\=).
comparison(#<, <).
comparison(#=<, =<).
comparison(#>, >).
comparison(#>=, >=).

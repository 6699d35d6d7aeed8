% The steps of a network, on zones. A state is state(Locations, Integers, Clocks), after time has
% passed. A clock is a constrained number, or unbound if it is reset before anything reads it.
%
% A step ends in after(Locations, Integers, Origin-Clocks, Horizons). Rather than age every clock,
% it moves their origin back by the delay. So it needs no new variables, and states only differences.
:- table moves/3, rules_at/3.

parameters(Parameters) :-
    names(parameter, Names),
    same_length(Names, Parameters),
    maplist(#=<(0), Parameters).

start(After, Parameters) :-
    parameters(Parameters),
    findall(Location, automaton(_, Location), Locations),
    findall(Initial, variable(_, _, _, Initial), Integers),
    findall(0, clock(_), Clocks),
    stay(Locations, Integers, Clocks, Parameters, After).

step(state(Sources, Integers, Clocks), Parameters, Edges, After) :-
    moves(Sources, Edges, Locations),
    enabled(Edges, Integers, Clocks, Parameters),
    fire(Edges, Integers-Clocks, Changed-Reset),
    stay(Locations, Changed, Reset, Parameters, After).

moves(Sources, [Edge], Targets) :- move(Sources, 1, _, alone, Edge, Targets).
moves(Sources, [Sent, Received], Targets) :-
    names(channel, [_|_]),
    same_length(Sources, Targets),
    (   ground(Sources)
    ->  move(Sources, 1, Sender, send(K), Sent, Between),
        move(Between, 1, Receiver, receive(K), Received, Targets)
    ;   move(Between, 1, Receiver, receive(K), Received, Targets),
        move(Sources, 1, Sender, send(K), Sent, Between)
    ),
    Sender =\= Receiver.

move([From|Others], I, I, Role, Edge, [To|Others]) :- numbered_edge(I, From, To, Role, Edge).
move([Same|Sources], I, Mover, Role, Edge, [Same|Targets]) :-
    J is I + 1,
    move(Sources, J, Mover, Role, Edge, Targets).

enabled([], _, _, _).
enabled([edge(_, Tests, _)|Edges], Integers, Clocks, Parameters) :-
    tests(Tests, Integers, 0-Clocks, Parameters),
    enabled(Edges, Integers, Clocks, Parameters).

fire([], Values, Values).
fire([edge(_, _, Updates)|Edges], Before, After) :-
    foldl(update, Updates, Before, Between),
    fire(Edges, Between, After).

update(reset(K), Integers-Clocks, Integers-Reset) :- replace(K, Clocks, 0, Reset).
update(set(K, Expression, Low, High, Fact), Integers-Clocks, Changed-Clocks) :-
    value(Expression, Integers, [], [], Term),
    Value is Term,
    require((integer(Value), Low =< Value, Value =< High), Fact,
               "a variable is set to ~w, outside its range ~w to ~w"-[Value, Low, High]),
    replace(K, Integers, Value, Changed).

nth(K, [First|Rest], Element) :- ( K =:= 1 -> Element = First ; L is K - 1, nth(L, Rest, Element) ).

replace(1, [_|Rest], New, [New|Rest]) :- !.
replace(K, [Same|Old], New, [Same|Rest]) :- L is K - 1, replace(L, Old, New, Rest).

% Time can break only upper bounds. If those hold after a delay, they have held throughout it.
stay(Locations, Integers, Clocks, Parameters, after(Locations, Integers, Origin-Clocks, Horizons)) :-
    rules_at(Locations, AtOnce-Throughout, Horizons),
    tests(AtOnce, Integers, 0-Clocks, Parameters),
    Origin #=< 0,
    tests(Throughout, Integers, Origin-Clocks, Parameters).

% The same states after a step, with the delay and with clocks that count from 0 again.
settle(after(Locations, Integers, Origin-Clocks, Horizons), Delay, state(Locations, Integers, Older)) :-
    Delay #= -Origin,
    maplist(age(Origin), Horizons, Clocks, Older).

age(Origin, Horizon, Clock, Older) :- ( Horizon == unused -> true ; Older #= Clock - Origin ).

rules_at(Locations, AtOnce-Throughout, Horizons) :-
    findall(Test, (nth1(I, Locations, Location), invariant_test(I, Location, Test)), Invariants),
    exclude(is_bound([<, =<]), Invariants, AtOnce),
    include(is_bound([<, =<, =]), Invariants, Throughout),
    horizons(Locations, Horizons).

is_bound(Relations, bound(Relation, _, _)) :- memberchk(Relation, Relations).

tests([], _, _, _).
tests([Test|Tests], Integers, Clocks, Parameters) :-
    test(Test, Integers, Clocks, Parameters),
    tests(Tests, Integers, Clocks, Parameters).

test(data(Relation, A, B), Integers, _, _) :-
    value(A, Integers, [], [], Left),
    value(B, Integers, [], [], Right),
    Difference is Left - Right,
    relate(Relation, Difference, 0).
test(linear(Relation, A, B), _, _-Clocks, Parameters) :-
    value(A - B, [], Clocks, Parameters, Difference),
    relate(Relation, Difference, 0).
test(bound(Relation, K, Bound), _, Origin-Clocks, Parameters) :-
    nth(K, Clocks, Clock),
    value(Bound, [], [], Parameters, Limit),
    relate(Relation, Clock - Origin, Limit).

relate(<, A, B) :- A #< B.
relate(=<, A, B) :- A #=< B.
relate(=, A, B) :- A #= B.
relate(\=, A, B) :- A #\= B.
relate(>=, A, B) :- A #>= B.
relate(>, A, B) :- A #> B.

value(Number, _, _, _, Number) :- number(Number), !.
value(variable(K), Integers, _, _, Value) :- !, nth(K, Integers, Value).
value(clock(K), _, Clocks, _, Value) :- !, nth(K, Clocks, Value).
value(parameter(K), _, _, Parameters, Value) :- !, nth(K, Parameters, Value).
value(Expression, Integers, Clocks, Parameters, Term) :-
    Expression =.. [Operator, A, B],
    value(A, Integers, Clocks, Parameters, Left),
    value(B, Integers, Clocks, Parameters, Right),
    Term =.. [Operator, Left, Right].

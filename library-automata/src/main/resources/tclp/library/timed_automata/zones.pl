% The steps of a network, on zones. A state is state(Locations, Integers, Clocks), after time has
% passed. A clock is a constrained number, or unbound if it is reset before anything reads it.
%
% A step ends in after(Locations, Integers, Origin-Clocks, Horizons). Rather than age every clock,
% it moves their origin back by the delay. So it needs no new variables, and states only differences.
:- table ta_moves/3, ta_rules_at/3.

ta_parameters(Parameters) :-
    ta_names(parameter, Names),
    same_length(Names, Parameters),
    maplist(#=<(0), Parameters).

ta_start(After, Parameters) :-
    ta_parameters(Parameters),
    findall(Location, automaton(_, Location), Locations),
    findall(Initial, variable(_, _, _, Initial), Integers),
    findall(0, clock(_), Clocks),
    ta_stay(Locations, Integers, Clocks, Parameters, After).

ta_step(state(Sources, Integers, Clocks), Parameters, Edges, After) :-
    ta_moves(Sources, Edges, Locations),
    ta_enabled(Edges, Integers, Clocks, Parameters),
    ta_fire(Edges, Integers-Clocks, Changed-Reset),
    ta_stay(Locations, Changed, Reset, Parameters, After).

ta_moves(Sources, [Edge], Targets) :- ta_move(Sources, 1, _, alone, Edge, Targets).
ta_moves(Sources, [Sent, Received], Targets) :-
    ta_names(channel, [_|_]),
    same_length(Sources, Targets),
    (   ground(Sources)
    ->  ta_move(Sources, 1, Sender, send(K), Sent, Between),
        ta_move(Between, 1, Receiver, receive(K), Received, Targets)
    ;   ta_move(Between, 1, Receiver, receive(K), Received, Targets),
        ta_move(Sources, 1, Sender, send(K), Sent, Between)
    ),
    Sender =\= Receiver.

ta_move([From|Others], I, I, Role, Edge, [To|Others]) :- ta_edge(I, From, To, Role, Edge).
ta_move([Same|Sources], I, Mover, Role, Edge, [Same|Targets]) :-
    J is I + 1,
    ta_move(Sources, J, Mover, Role, Edge, Targets).

ta_enabled([], _, _, _).
ta_enabled([edge(_, Tests, _)|Edges], Integers, Clocks, Parameters) :-
    ta_tests(Tests, Integers, 0-Clocks, Parameters),
    ta_enabled(Edges, Integers, Clocks, Parameters).

ta_fire([], Values, Values).
ta_fire([edge(_, _, Updates)|Edges], Before, After) :-
    foldl(ta_update, Updates, Before, Between),
    ta_fire(Edges, Between, After).

ta_update(reset(K), Integers-Clocks, Integers-Reset) :- ta_replace(K, Clocks, 0, Reset).
ta_update(set(K, Expression, Low, High, Fact), Integers-Clocks, Changed-Clocks) :-
    ta_value(Expression, Integers, [], [], Term),
    Value is Term,
    ta_require((integer(Value), Low =< Value, Value =< High), Fact,
               "a variable is set to ~w, outside its range ~w to ~w"-[Value, Low, High]),
    ta_replace(K, Integers, Value, Changed).

ta_nth(K, [First|Rest], Element) :- ( K =:= 1 -> Element = First ; L is K - 1, ta_nth(L, Rest, Element) ).

ta_replace(1, [_|Rest], New, [New|Rest]) :- !.
ta_replace(K, [Same|Old], New, [Same|Rest]) :- L is K - 1, ta_replace(L, Old, New, Rest).

% Time can break only upper bounds. If those hold after a delay, they have held throughout it.
ta_stay(Locations, Integers, Clocks, Parameters, after(Locations, Integers, Origin-Clocks, Horizons)) :-
    ta_rules_at(Locations, AtOnce-Throughout, Horizons),
    ta_tests(AtOnce, Integers, 0-Clocks, Parameters),
    Origin #=< 0,
    ta_tests(Throughout, Integers, Origin-Clocks, Parameters).

% The same states after a step, with the delay and with clocks that count from 0 again.
ta_settle(after(Locations, Integers, Origin-Clocks, Horizons), Delay, state(Locations, Integers, Older)) :-
    Delay #= -Origin,
    maplist(ta_age(Origin), Horizons, Clocks, Older).

ta_age(Origin, Horizon, Clock, Older) :- ( Horizon == unused -> true ; Older #= Clock - Origin ).

ta_rules_at(Locations, AtOnce-Throughout, Horizons) :-
    findall(Test, (nth1(I, Locations, Location), ta_invariant(I, Location, Test)), Invariants),
    exclude(ta_is_bound([<, =<]), Invariants, AtOnce),
    include(ta_is_bound([<, =<, =]), Invariants, Throughout),
    ta_horizons(Locations, Horizons).

ta_is_bound(Relations, bound(Relation, _, _)) :- memberchk(Relation, Relations).

ta_tests([], _, _, _).
ta_tests([Test|Tests], Integers, Clocks, Parameters) :-
    ta_test(Test, Integers, Clocks, Parameters),
    ta_tests(Tests, Integers, Clocks, Parameters).

ta_test(data(Relation, A, B), Integers, _, _) :-
    ta_value(A, Integers, [], [], Left),
    ta_value(B, Integers, [], [], Right),
    Difference is Left - Right,
    ta_relate(Relation, Difference, 0).
ta_test(linear(Relation, A, B), _, _-Clocks, Parameters) :-
    ta_value(A - B, [], Clocks, Parameters, Difference),
    ta_relate(Relation, Difference, 0).
ta_test(bound(Relation, K, Bound), _, Origin-Clocks, Parameters) :-
    ta_nth(K, Clocks, Clock),
    ta_value(Bound, [], [], Parameters, Limit),
    ta_relate(Relation, Clock - Origin, Limit).

ta_relate(<, A, B) :- A #< B.
ta_relate(=<, A, B) :- A #=< B.
ta_relate(=, A, B) :- A #= B.
ta_relate(\=, A, B) :- A #\= B.
ta_relate(>=, A, B) :- A #>= B.
ta_relate(>, A, B) :- A #> B.

ta_value(Number, _, _, _, Number) :- number(Number), !.
ta_value(variable(K), Integers, _, _, Value) :- !, ta_nth(K, Integers, Value).
ta_value(clock(K), _, Clocks, _, Value) :- !, ta_nth(K, Clocks, Value).
ta_value(parameter(K), _, _, Parameters, Value) :- !, ta_nth(K, Parameters, Value).
ta_value(Expression, Integers, Clocks, Parameters, Term) :-
    Expression =.. [Operator, A, B],
    ta_value(A, Integers, Clocks, Parameters, Left),
    ta_value(B, Integers, Clocks, Parameters, Right),
    Term =.. [Operator, Left, Right].

% The steps of a network, on zones. A state is state(Locations, Integers, Clocks), after time has
% passed. A clock is a constrained number, or `beyond` once it is above all that it can still be
% compared with. Such states behave alike, so this extrapolation is exact, and it bounds all zones.
:- table ta_rules_at/3, ta_compared/4.

ta_parameters(Parameters) :-
    ta_names(parameter, Names),
    same_length(Names, Parameters),
    maplist(#=<(0), Parameters).

ta_start(State, Parameters, Delay) :-
    ta_parameters(Parameters),
    findall(Location, automaton(_, Location), Locations),
    findall(Initial, variable(_, _, _, Initial), Integers),
    findall(0, clock(_), Clocks),
    ta_stay(Locations, Integers, Clocks, Parameters, Delay, State).

ta_step(state(Sources, Integers, Clocks), Parameters, Edges, Delay, State) :-
    ta_moves(Sources, Edges, Locations),
    ta_enabled(Edges, Integers, Clocks, Parameters),
    ta_fire(Edges, Integers-Clocks, Changed-Reset),
    ta_stay(Locations, Changed, Reset, Parameters, Delay, State).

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
    ta_tests(Tests, Integers, Clocks, Parameters),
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

ta_replace(1, [_|Rest], New, [New|Rest]) :- !.
ta_replace(K, [Same|Old], New, [Same|Rest]) :- L is K - 1, ta_replace(L, Old, New, Rest).

% Invariants are convex, so they hold throughout a delay if they hold at both of its ends.
ta_stay(Locations, Integers, Clocks, Parameters, Delay, state(Locations, Integers, Abstract)) :-
    ta_rules_at(Locations, Invariants, Horizons),
    ta_tests(Invariants, Integers, Clocks, Parameters),
    Delay #>= 0,
    ta_age(Horizons, Clocks, Delay, Older),
    ta_tests(Invariants, Integers, Older, Parameters),
    ta_extrapolate(Horizons, Older, Parameters, Abstract).

ta_age([], [], _, []).
ta_age([Horizon|Horizons], [Clock|Clocks], Delay, [Older|Rest]) :-
    ( ( Horizon == [] ; Clock == beyond ) -> Older = beyond ; Older #= Clock + Delay ),
    ta_age(Horizons, Clocks, Delay, Rest).

ta_extrapolate([], [], _, []).
ta_extrapolate([Horizon|Horizons], [Clock|Clocks], Parameters, [Abstract|Rest]) :-
    ( Clock == beyond -> Abstract = beyond ; ta_split(Horizon, Clock, Parameters, Abstract) ),
    ta_extrapolate(Horizons, Clocks, Parameters, Rest).

ta_split([], _, _, beyond).
ta_split([always], Clock, _, Abstract) :- !, Abstract = Clock.
ta_split([Bound|Bounds], Clock, Parameters, Abstract) :-
    ta_value(Bound, [], [], Parameters, Limit),
    (   Clock #=< Limit,
        Abstract = Clock
    ;   Clock #> Limit,
        ta_split(Bounds, Clock, Parameters, Abstract)
    ).

% The invariants at some locations, and for each clock the bounds above which its value is of no use.
ta_rules_at(Locations, Invariants, Horizons) :-
    findall(Test, (nth1(I, Locations, Location), ta_invariant(I, Location, Test)), Invariants),
    ta_names(clock, Clocks),
    findall(Horizon, (nth1(K, Clocks, _), ta_horizon(Locations, K, Horizon)), Horizons).

ta_horizon(Locations, K, Horizon) :-
    findall(Bound, (nth1(I, Locations, Location), ta_compared(I, Location, K, Bound)), Bounds),
    sort(Bounds, Distinct),
    partition(number, Distinct, Numbers, Others),
    (   memberchk(always, Others) -> Horizon = [always]
    ;   max_list(Numbers, Greatest) -> Horizon = [Greatest|Others]
    ;   Horizon = Others
    ).

% From Location, automaton I may compare clock K with Bound before it resets that clock.
ta_compared(I, Location, K, Bound) :- ta_invariant(I, Location, Test), ta_bound(Test, K, Bound).
ta_compared(I, Location, K, Bound) :-
    ta_edge(I, Location, Next, _, edge(_, Tests, Updates)),
    (   member(Test, Tests),
        ta_bound(Test, K, Bound)
    ;   \+ memberchk(reset(K), Updates),
        ta_compared(I, Next, K, Bound)
    ).

ta_bound(bound(_, K, Bound), K, Limit) :- ( ta_only([], Bound) -> Limit is Bound ; Limit = Bound ).
ta_bound(linear(_, clock(First) - clock(Second), _), K, always) :- member(K, [First, Second]).

ta_tests([], _, _, _).
ta_tests([Test|Tests], Integers, Clocks, Parameters) :-
    ta_test(Test, Integers, Clocks, Parameters),
    ta_tests(Tests, Integers, Clocks, Parameters).

ta_test(data(Relation, A, B), Integers, _, _) :-
    ta_value(A - B, Integers, [], [], Term),
    Difference is Term,
    ta_relate(Relation, Difference, 0).
ta_test(linear(Relation, A, B), _, Clocks, Parameters) :-
    ta_value(A - B, [], Clocks, Parameters, Difference),
    ta_relate(Relation, Difference, 0).
ta_test(bound(Relation, K, Bound), _, Clocks, Parameters) :-
    nth1(K, Clocks, Clock),
    (   Clock == beyond
    ->  memberchk(Relation, [>, >=])
    ;   ta_value(Bound, [], [], Parameters, Limit),
        ta_relate(Relation, Clock, Limit)
    ).

ta_relate(<, A, B) :- A #< B.
ta_relate(=<, A, B) :- A #=< B.
ta_relate(=, A, B) :- A #= B.
ta_relate(\=, A, B) :- A #\= B.
ta_relate(>=, A, B) :- A #>= B.
ta_relate(>, A, B) :- A #> B.

ta_value(Number, _, _, _, Number) :- number(Number), !.
ta_value(variable(K), Integers, _, _, Value) :- !, nth1(K, Integers, Value).
ta_value(clock(K), _, Clocks, _, Value) :- !, nth1(K, Clocks, Value).
ta_value(parameter(K), _, _, Parameters, Value) :- !, nth1(K, Parameters, Value).
ta_value(Expression, Integers, Clocks, Parameters, Term) :-
    Expression =.. [Operator, A, B],
    ta_value(A, Integers, Clocks, Parameters, Left),
    ta_value(B, Integers, Clocks, Parameters, Right),
    Term =.. [Operator, Left, Right].

% Reachability in networks of timed automata. The manual is docs/timed-automata.md.
:- use_module(library(timed_automata/model)).
:- use_module(library(timed_automata/zones)).
:- use_module(library(timed_automata/extrapolation)).

% Their conditions look at the model and at whole zones, never at a call, so calls can share tables.
:- table (ta_state/2, ta_level/3) as subsumptive.
:- table ta_reached/1, ta_reached/2.

reachable(Goal) :- ta_check(Goal), ta_reached(Goal).

reachable(Goal, Named) :- ta_check(Goal), ta_named(Named, Parameters), ta_reached(Goal, Parameters).

run_to(Goal, Run) :- run_to(Goal, _, Run).

run_to(Goal, Named, Run) :-
    ta_check(Goal),
    ta_named(Named, Parameters),
    findall(Depth, ta_depth(Goal, Parameters, Depth), Depths),
    min_list(Depths, Depth),
    once((ta_level(Last, Parameters, Depth), ta_meets(Goal, Last))),
    Last = state(Locations, Integers, _),
    ta_back(Depth, state(Locations, Integers, _), Parameters, [], Steps),
    maplist(ta_choose, Parameters),
    ta_schedule(Steps, 0, Run).

% The reachable zones. Answer entailment is zone inclusion.
ta_state(Zone, Parameters) :- ta_first_zone(Parameters, Zone).
ta_state(Zone, Parameters) :- ta_state(Before, Parameters), ta_next_zone(Before, Parameters, Zone).

ta_first_zone(Parameters, Zone) :-
    ta_start(After, Parameters),
    ta_extrapolate(After, Parameters, Zone).

ta_next_zone(Before, Parameters, Zone) :-
    ta_step(Before, Parameters, _, After),
    ta_extrapolate(After, Parameters, Zone).

% Tables of their own, so that many zones give only the most general answers.
ta_reached(Goal) :- ta_reached(Goal, _).

ta_reached(Goal, Parameters) :- ta_state(State, Parameters), ta_meets(Goal, State).

% The zones that are reachable within Depth steps.
ta_level(Zone, Parameters, Depth) :- ta_first_zone(Parameters, Zone), Depth #>= 0.
ta_level(Zone, Parameters, Depth) :-
    ta_level(Before, Parameters, Earlier),
    ta_next_zone(Before, Parameters, Zone),
    Depth #>= Earlier + 1.

ta_depth(Goal, Parameters, Least) :-
    ta_level(State, Parameters, Depth),
    ta_meets(Goal, State),
    inf(Depth, Least).

% State holds all the clock values from which the later steps can be taken. The level before only
% picks the step: if one of its states can take them all, so can one that is truly reached.
ta_back(0, State, Parameters, Steps, [Delay|Steps]) :-
    !,
    once((ta_start(First, Parameters), ta_settle(First, Delay, State))).
ta_back(Depth, State, Parameters, Later, Steps) :-
    Earlier is Depth - 1,
    findall(Step, once(ta_last_step(Earlier, State, Parameters, Step)), [step(Sources, Integers, Edges)]),
    ta_names(clock, Names),
    same_length(Names, Clocks),
    Before = state(Sources, Integers, Clocks),
    once((ta_step(Before, Parameters, Edges, After), ta_settle(After, Delay, State))),
    ta_back(Earlier, Before, Parameters, [Edges, Delay|Later], Steps).

ta_last_step(Earlier, State, Parameters, step(Sources, Integers, Edges)) :-
    State = state(Locations, _, _),
    Before = state(Sources, Integers, _),
    ta_moves(Sources, _, Locations),
    ta_level(Before, Parameters, Earlier),
    ta_step(Before, Parameters, Edges, After),
    ta_settle(After, _, State).

ta_schedule([_], _, []) :- !.
ta_schedule([Delay, Edges|Steps], Now, [Time-Moves|Run]) :-
    ta_choose(Delay),
    Time is Now + Delay,
    findall(Move, member(edge(Move, _, _), Edges), Moves),
    ta_schedule(Steps, Time, Run).

% The least value, or where a bound is strict, one that leaves room for the rest.
ta_choose(X) :- nonvar(X), !.
ta_choose(X) :- inf(X, Least), ( X = Least ; X #= Least + 1 ; sup(X, Most), 2 * X #= Least + Most ), !.

ta_meets([], _).
ta_meets([Condition|Conditions], State) :- ta_holds(Condition, State), ta_meets(Conditions, State).

ta_holds(at(Automaton, Location), state(Locations, _, _)) :-
    !,
    ta_numbered(automaton, Automaton, I),
    ta_nth(I, Locations, Location).
ta_holds(Comparison, state(_, Integers, _)) :-
    ta_condition(Comparison, Comparison, Test),
    ta_test(Test, Integers, _, []).

% Pairs Name = Value for the model's parameters. A given list may leave some out.
ta_named(Named, Parameters) :-
    ta_parameters(Parameters),
    ta_names(parameter, Names),
    maplist(ta_pair, Names, Parameters, All),
    ( var(Named) -> Named = All ; maplist(ta_given(All), Named) ).

ta_pair(Name, Value, Name = Value).

ta_given(All, Pair) :-
    ta_require((Pair = (Name = _), ground(Name), memberchk(Name = Value, All)), Pair,
               "it is not Name = Value for a declared parameter"),
    Pair = (_ = Value).

ta_check(Goal) :-
    ta_model_is_sound,
    ta_require(is_list(Goal), Goal, "a goal is a list of at(Automaton, Location) and comparisons"),
    maplist(ta_check_part, Goal).

ta_check_part(Part) :-
    (   nonvar(Part), Part = at(Automaton, Location)
    ->  ta_require(\+ \+ ta_location(Automaton, Location), Part, "no automaton has that location")
    ;   copy_term(Part, Sample),
        term_variables(Sample, Variables),
        maplist(=(1), Variables),
        ta_condition(Sample, Part, Test),
        ta_require(Test = data(_, _, _), Part, "a goal compares integer variables only; add an edge with that guard")
    ).

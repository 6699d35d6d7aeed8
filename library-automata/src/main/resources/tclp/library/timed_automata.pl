% Reachability in networks of timed automata. The manual is docs/timed-automata.md.
:- module(timed_automata, [reachable/1, reachable/2, run_to/2, run_to/3]).

:- use_module(library(timed_automata/model)).
:- use_module(library(timed_automata/zones)).
:- use_module(library(timed_automata/extrapolation)).

% Their conditions look at the model and at whole zones, never at a call, so calls can share tables.
:- table (state/2, level/3) as subsumptive.
:- table reached/1, reached/2.

reachable(Goal) :- check(Goal), reached(Goal).

reachable(Goal, Named) :- check(Goal), named(Named, Parameters), reached(Goal, Parameters).

run_to(Goal, Run) :- run_to(Goal, _, Run).

run_to(Goal, Named, Run) :-
    check(Goal),
    named(Named, Parameters),
    findall(Depth, depth(Goal, Parameters, Depth), Depths),
    min_list(Depths, Depth),
    once((level(Last, Parameters, Depth), meets(Goal, Last))),
    Last = state(Locations, Integers, _),
    back(Depth, state(Locations, Integers, _), Parameters, [], Steps),
    maplist(choose, Parameters),
    schedule(Steps, 0, Run).

% The reachable zones. Answer entailment is zone inclusion.
state(Zone, Parameters) :- first_zone(Parameters, Zone).
state(Zone, Parameters) :- state(Before, Parameters), next_zone(Before, Parameters, Zone).

first_zone(Parameters, Zone) :-
    start(After, Parameters),
    extrapolate(After, Parameters, Zone).

next_zone(Before, Parameters, Zone) :-
    step(Before, Parameters, _, After),
    extrapolate(After, Parameters, Zone).

% Tables of their own, so that many zones give only the most general answers.
reached(Goal) :- reached(Goal, _).

reached(Goal, Parameters) :- state(State, Parameters), meets(Goal, State).

% The zones that are reachable within Depth steps.
level(Zone, Parameters, Depth) :- first_zone(Parameters, Zone), Depth #>= 0.
level(Zone, Parameters, Depth) :-
    level(Before, Parameters, Earlier),
    next_zone(Before, Parameters, Zone),
    Depth #>= Earlier + 1.

depth(Goal, Parameters, Least) :-
    level(State, Parameters, Depth),
    meets(Goal, State),
    inf(Depth, Least).

% State holds all the clock values from which the later steps can be taken. The level before only
% picks the step: if one of its states can take them all, so can one that is truly reached.
back(0, State, Parameters, Steps, [Delay|Steps]) :-
    !,
    once((start(First, Parameters), settle(First, Delay, State))).
back(Depth, State, Parameters, Later, Steps) :-
    Earlier is Depth - 1,
    findall(Step, once(last_step(Earlier, State, Parameters, Step)), [step(Sources, Integers, Edges)]),
    names(clock, Names),
    same_length(Names, Clocks),
    Before = state(Sources, Integers, Clocks),
    once((step(Before, Parameters, Edges, After), settle(After, Delay, State))),
    back(Earlier, Before, Parameters, [Edges, Delay|Later], Steps).

last_step(Earlier, State, Parameters, step(Sources, Integers, Edges)) :-
    State = state(Locations, _, _),
    Before = state(Sources, Integers, _),
    moves(Sources, _, Locations),
    level(Before, Parameters, Earlier),
    step(Before, Parameters, Edges, After),
    settle(After, _, State).

schedule([_], _, []) :- !.
schedule([Delay, Edges|Steps], Now, [Time-Moves|Run]) :-
    choose(Delay),
    Time is Now + Delay,
    findall(Move, member(edge(Move, _, _), Edges), Moves),
    schedule(Steps, Time, Run).

% The least value, or where a bound is strict, one that leaves room for the rest.
choose(X) :- nonvar(X), !.
choose(X) :- inf(X, Least), ( X = Least ; X #= Least + 1 ; sup(X, Most), 2 * X #= Least + Most ), !.

meets([], _).
meets([Condition|Conditions], State) :- holds(Condition, State), meets(Conditions, State).

holds(at(Automaton, Location), state(Locations, _, _)) :-
    !,
    numbered(automaton, Automaton, I),
    nth(I, Locations, Location).
holds(Comparison, state(_, Integers, _)) :-
    condition(Comparison, Comparison, Test),
    test(Test, Integers, _, []).

% Pairs Name = Value for the model's parameters. A given list may leave some out.
named(Named, Parameters) :-
    parameters(Parameters),
    names(parameter, Names),
    maplist(pair, Names, Parameters, All),
    ( var(Named) -> Named = All ; maplist(given(All), Named) ).

pair(Name, Value, Name = Value).

given(All, Pair) :-
    require((Pair = (Name = _), ground(Name), memberchk(Name = Value, All)), Pair,
               "it is not Name = Value for a declared parameter"),
    Pair = (_ = Value).

check(Goal) :-
    model_is_sound,
    require(is_list(Goal), Goal, "a goal is a list of at(Automaton, Location) and comparisons"),
    maplist(check_part, Goal).

check_part(Part) :-
    (   nonvar(Part), Part = at(Automaton, Location)
    ->  require(\+ \+ location(Automaton, Location), Part, "no automaton has that location")
    ;   copy_term(Part, Sample),
        term_variables(Sample, Variables),
        maplist(=(1), Variables),
        condition(Sample, Part, Test),
        require(Test = data(_, _, _), Part, "a goal compares integer variables only; add an edge with that guard")
    ).

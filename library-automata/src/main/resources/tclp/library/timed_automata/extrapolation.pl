% Enlarges a zone by states that can do no more than one of its own. No location becomes reachable
% by that, nor any sooner, and the zones become finitely many. The method is that of Behrmann,
% Bouyer, Larsen and Pelánek, "Lower and upper bounds in zone-based abstractions of timed automata".
:- table ta_horizon/2, ta_compared/4.

ta_horizons(Locations, Horizons) :-
    findall(K-Use, (nth1(I, Locations, Location), ta_compared(I, Location, K, Use)), All),
    ta_names(clock, Clocks),
    findall(Horizon, ( nth1(K, Clocks, _), findall(Use, member(K-Use, All), Uses), ta_horizon(Uses, Horizon) ),
            Horizons).

% What a clock may meet before its next reset: nothing (`unused`), a guard on a difference
% (`always`), or bounds(Lower, Upper, Both): lists of the greatest number and all other bounds.
ta_horizon(Uses, Horizon) :-
    (   Uses == [] -> Horizon = unused
    ;   memberchk(always, Uses) -> Horizon = always
    ;   ta_greatest(lower, Uses, Lower),
        ta_greatest(upper, Uses, Upper),
        ta_greatest(_, Uses, Both),
        Horizon = bounds(Lower, Upper, Both)
    ).

ta_greatest(Side, Uses, Greatest) :-
    findall(Bound, member(Side-Bound, Uses), Bounds),
    sort(Bounds, Distinct),
    partition(number, Distinct, Numbers, Others),
    ( max_list(Numbers, Number) -> Greatest = [Number|Others] ; Greatest = Others ).

% From Location, automaton I may make that use of clock K before it resets that clock.
ta_compared(I, Location, K, Use) :- ta_invariant(I, Location, Test), ta_use(Test, K, Use).
ta_compared(I, Location, K, Use) :-
    ta_edge(I, Location, Next, _, edge(_, Tests, Updates)),
    (   member(Test, Tests),
        ta_use(Test, K, Use)
    ;   ta_compared(I, Next, K, Use),
        \+ memberchk(reset(K), Updates)
    ).

ta_use(bound(Relation, K, Bound), K, Side-Limit) :-
    member(Side-Relations, [lower-[>, >=, =], upper-[<, =<, =]]),
    memberchk(Relation, Relations),
    ( ta_only([], Bound) -> Limit is Bound ; Limit = Bound ).
ta_use(linear(_, clock(First) - clock(Second), _), K, always) :- member(K, [First, Second]).

% From the end of a step to a zone.
ta_extrapolate(After, Parameters, state(Locations, Integers, Loose)) :-
    After = after(Locations, Integers, Origin-Clocks, Horizons),
    (   Parameters == [], \+ memberchk(always, Horizons)
    ->  ta_axes(Horizons, Clocks, Origin, Loose, Rows, Columns, Limits, Cells),
        ta_cells([row(Origin, 0, 0)|Rows], [Origin-0|Columns], Cells),
        ta_impose(Limits)
    ;   ta_settle(After, _, state(_, _, Older)),
        maplist(ta_split(Parameters), Horizons, Older, Loose)
    ).

% Where all bounds are numbers, the zone is a matrix of bounds on differences, and we keep some of
% them: the paper's Extra+LU. That a clock is small matters only while a lower bound may stop it,
% which gives it a row. That it is large matters only while it may meet an upper bound: a column.
% All limits are read before any is imposed, because a store that stays the same answers faster.
ta_axes([], [], _, [], [], [], Limits, Limits).
ta_axes([unused|Horizons], [_|Clocks], Origin, [_|Rest], Rows, Columns, Limits, End) :-
    ta_axes(Horizons, Clocks, Origin, Rest, Rows, Columns, Limits, End).
ta_axes([bounds(Lower, Upper, _)|Horizons], [Clock|Clocks], Origin, [Loose|Rest], Rows, Columns, Limits, End) :-
    '$supremum'(Origin - Clock, Negated, How),
    (   Lower = [Least], \+ ta_exceeds(How, Negated, Least)
    ->  Rows = [row(Clock, Loose, Least)|OtherRows]
    ;   Rows = OtherRows
    ),
    (   Upper = [Most], \+ ta_exceeds(How, Negated, Most)
    ->  Columns = [Clock-Loose|OtherColumns], Limits = Others
    ;   Columns = OtherColumns,
        ( Upper = [Most], Most >= 0 -> Limits = [Most #< Loose|Others] ; Limits = [0 #=< Loose|Others] )
    ),
    ta_axes(Horizons, Clocks, Origin, Rest, OtherRows, OtherColumns, Others, End).

ta_exceeds(reached, Negated, Bound) :- -Negated > Bound.
ta_exceeds(approached, Negated, Bound) :- -Negated >= Bound.

ta_cells([], _, []).
ta_cells([Row|Rows], Columns, Limits) :-
    ta_row(Columns, Row, Limits, Others),
    ta_cells(Rows, Columns, Others).

ta_row([], _, Limits, Limits).
ta_row([Y-LooseY|Columns], Row, Limits, End) :-
    Row = row(X, LooseX, Least),
    (   LooseX \== LooseY, '$supremum'(X - Y, Most, How), Most =< Least
    ->  ta_limit(How, LooseX - LooseY, Most, Limit),
        Limits = [Limit|Others]
    ;   Limits = Others
    ),
    ta_row(Columns, Row, Others, End).

ta_limit(reached, Difference, Most, Difference #=< Most).
ta_limit(approached, Difference, Most, Difference #< Most).

ta_impose([]).
ta_impose([A #=< B|Limits]) :- A #=< B, ta_impose(Limits).
ta_impose([A #< B|Limits]) :- A #< B, ta_impose(Limits).

% Otherwise the zone is cut in two for each clock. Above all its bounds, the clock's values are alike.
ta_split(_, unused, _, _).
ta_split(_, always, Clock, Clock).
ta_split(Parameters, bounds(_, _, Bounds), Clock, Loose) :-
    maplist(ta_bound_value(Parameters), Bounds, Values),
    ta_cut(Values, Values, Clock, Loose).

ta_bound_value(Parameters, Bound, Value) :- ta_value(Bound, [], [], Parameters, Value).

ta_cut([], Bounds, _, Loose) :- Loose #>= 0, maplist(#>(Loose), Bounds).
ta_cut([Bound|Others], Bounds, Clock, Loose) :-
    (   Clock #=< Bound,
        Loose = Clock
    ;   Clock #> Bound,
        ta_cut(Others, Bounds, Clock, Loose)
    ).

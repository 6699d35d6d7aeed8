% Enlarges a zone by states that can do no more than one of its own. No location becomes reachable
% by that, nor any sooner, and the zones become finitely many. The method is that of Behrmann,
% Bouyer, Larsen and Pelánek, "Lower and upper bounds in zone-based abstractions of timed automata".
:- table horizon/2, compared/4.

horizons(Locations, Horizons) :-
    findall(K-Use, (nth1(I, Locations, Location), compared(I, Location, K, Use)), All),
    names(clock, Clocks),
    findall(Horizon, ( nth1(K, Clocks, _), findall(Use, member(K-Use, All), Uses), horizon(Uses, Horizon) ),
            Horizons).

% What a clock may meet before its next reset: nothing (`unused`), a guard on a difference
% (`always`), or bounds(Lower, Upper, Both): lists of the greatest number and all other bounds.
horizon(Uses, Horizon) :-
    (   Uses == [] -> Horizon = unused
    ;   memberchk(always, Uses) -> Horizon = always
    ;   greatest(lower, Uses, Lower),
        greatest(upper, Uses, Upper),
        greatest(_, Uses, Both),
        Horizon = bounds(Lower, Upper, Both)
    ).

greatest(Side, Uses, Greatest) :-
    findall(Bound, member(Side-Bound, Uses), Bounds),
    sort(Bounds, Distinct),
    partition(number, Distinct, Numbers, Others),
    ( max_list(Numbers, Number) -> Greatest = [Number|Others] ; Greatest = Others ).

% From Location, automaton I may make that use of clock K before it resets that clock.
compared(I, Location, K, Use) :- invariant_test(I, Location, Test), use(Test, K, Use).
compared(I, Location, K, Use) :-
    numbered_edge(I, Location, Next, _, edge(_, Tests, Updates)),
    (   member(Test, Tests),
        use(Test, K, Use)
    ;   compared(I, Next, K, Use),
        \+ memberchk(reset(K), Updates)
    ).

use(bound(Relation, K, Bound), K, Side-Limit) :-
    member(Side-Relations, [lower-[>, >=, =], upper-[<, =<, =]]),
    memberchk(Relation, Relations),
    ( only([], Bound) -> Limit is Bound ; Limit = Bound ).
use(linear(_, clock(First) - clock(Second), _), K, always) :- member(K, [First, Second]).

% From the end of a step to a zone.
extrapolate(After, Parameters, state(Locations, Integers, Loose)) :-
    After = after(Locations, Integers, Origin-Clocks, Horizons),
    (   Parameters == [], \+ memberchk(always, Horizons)
    ->  axes(Horizons, Clocks, Origin, Loose, Rows, Columns, Limits, Cells),
        cells([row(Origin, 0, 0)|Rows], [Origin-0|Columns], Cells),
        impose(Limits)
    ;   settle(After, _, state(_, _, Older)),
        maplist(split(Parameters), Horizons, Older, Loose)
    ).

% Where all bounds are numbers, the zone is a matrix of bounds on differences, and we keep some of
% them: the paper's Extra+LU. That a clock is small matters only while a lower bound may stop it,
% which gives it a row. That it is large matters only while it may meet an upper bound: a column.
% All limits are read before any is imposed, because a store that stays the same answers faster.
axes([], [], _, [], [], [], Limits, Limits).
axes([unused|Horizons], [_|Clocks], Origin, [_|Rest], Rows, Columns, Limits, End) :-
    axes(Horizons, Clocks, Origin, Rest, Rows, Columns, Limits, End).
axes([bounds(Lower, Upper, _)|Horizons], [Clock|Clocks], Origin, [Loose|Rest], Rows, Columns, Limits, End) :-
    '$supremum'(Origin - Clock, Negated, How),
    (   Lower = [Least], \+ exceeds(How, Negated, Least)
    ->  Rows = [row(Clock, Loose, Least)|OtherRows]
    ;   Rows = OtherRows
    ),
    (   Upper = [Most], \+ exceeds(How, Negated, Most)
    ->  Columns = [Clock-Loose|OtherColumns], Limits = Others
    ;   Columns = OtherColumns,
        ( Upper = [Most], Most >= 0 -> Limits = [Most #< Loose|Others] ; Limits = [0 #=< Loose|Others] )
    ),
    axes(Horizons, Clocks, Origin, Rest, OtherRows, OtherColumns, Others, End).

exceeds(reached, Negated, Bound) :- -Negated > Bound.
exceeds(approached, Negated, Bound) :- -Negated >= Bound.

cells([], _, []).
cells([Row|Rows], Columns, Limits) :-
    row(Columns, Row, Limits, Others),
    cells(Rows, Columns, Others).

row([], _, Limits, Limits).
row([Y-LooseY|Columns], Row, Limits, End) :-
    Row = row(X, LooseX, Least),
    (   LooseX \== LooseY, '$supremum'(X - Y, Most, How), Most =< Least
    ->  limit(How, LooseX - LooseY, Most, Limit),
        Limits = [Limit|Others]
    ;   Limits = Others
    ),
    row(Columns, Row, Others, End).

limit(reached, Difference, Most, Difference #=< Most).
limit(approached, Difference, Most, Difference #< Most).

impose([]).
impose([A #=< B|Limits]) :- A #=< B, impose(Limits).
impose([A #< B|Limits]) :- A #< B, impose(Limits).

% Otherwise the zone is cut in two for each clock. Above all its bounds, the clock's values are alike.
split(_, unused, _, _).
split(_, always, Clock, Clock).
split(Parameters, bounds(_, _, Bounds), Clock, Loose) :-
    maplist(bound_value(Parameters), Bounds, Values),
    cut(Values, Values, Clock, Loose).

bound_value(Parameters, Bound, Value) :- value(Bound, [], [], Parameters, Value).

cut([], Bounds, _, Loose) :- Loose #>= 0, maplist(#>(Loose), Bounds).
cut([Bound|Others], Bounds, Clock, Loose) :-
    (   Clock #=< Bound,
        Loose = Clock
    ;   Clock #> Bound,
        cut(Others, Bounds, Clock, Loose)
    ).

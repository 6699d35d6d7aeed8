% A constraint means the same whether it is written, called, asserted or asked about.
:- dynamic plan/1, rule/1.

% An expression outside the domain is an error, never a quiet failure.
%? _G = (X #> cost(1)), \+ _G
%  exit: 1
%  says: cost/1
%? assertz((rule(_Y) :- _Y #= cost(2))), rule(X)
%  exit: 1
%  says: cost/1

% A fact that was asserted with constraints is still a fact.
%? _X #> 0, assertz(plan(_X)), retract(plan(Y)), \+ plan(_)
%  Y #> 0.

% A relation is false where its divisor is 0, so there it is not entailed.
%? X #>= 0, entailed(1 / X #> 0)
%  flags: --domain z3-real
%  false.
%? X #>= 0, X #=< 3, entailed(X mod X #= 0)
%  flags: --domain z3-int
%  false.

% dump/3 takes a variable that the solver has fixed, and its result has no hidden variable.
%? {_X + _Y = 3, _Y = 2, _Z >= _X}, dump([_X, _Z], [x, z], _L), length(_L, N)
%  N = 2.

blend(X, Y) :-
    {A >= 0, B >= 0, C >= 0, D >= 0, E >= 0, A + B + C + D + E = 1},
    {X = 4*B + 6*C + 3*D - E, Y = 3*C + 7*D + 4*E}.

%? blend(_X, _Y), dump([_X, _Y], [x, y], _L), ground(_L), length(_L, N)
%  N = 5.

% Rounding agrees with comparison.
%? _X is 1.0e23, ceiling(_X) >= _X, floor(_X) =< _X, _Y is 2.0 ** 70, floor(_Y) =< _Y
%  true.
%? _X is -1.0e23, truncate(_X) =:= _X, round(_X) =:= _X, integer(_X) =:= _X, N is ceiling(1.0e23)
%  N = 100000000000000000000000.

% However a constraint is called, a value that is no number fails, and such a text is an error.
mixed([a, 1, f(2)]).
positive(X, (mixed(L), member(X, L), \+ \+ X + 1 #> 0)).

%? mixed(_L), member(X, _L), call(#>, X, 0), {X > 0}, call((X #> 0, true))
%  X = 1.
%? mixed(_L), include(#<(0), _L, A), include([X]>>(X .>. 0), _L, B)
%  count: 1
%? positive(X, _G), call(_G)
%  X = 1.
%? _G = (true, {X > cost(1)}), call(_G)
%  exit: 1
%  says: cost/1
%? _G =.. [#=, X, foo], findall(X, _G, _)
%  exit: 1
%  says: foo
%? maplist(#=(X), [cost(1)])
%  exit: 1
%? X = a, X #> cost(1)
%  exit: 1

% A stored clause is matched under its constraints.
%? _X #> 0, assertz(plan(_X)), clause(plan(Y), Body)
%  Body = true, Y #> 0.
%? _X #> 0, assertz(plan(_X)), \+ retract(plan(-1)), \+ clause(plan(a), _), retractall(plan(0)), plan(Y)
%  Y #> 0.
%? _X #> 0, dif(_Z, a), assertz((rule(_X-_Z) :- go(_X))), retract((rule(Y-Z) :- go(W)))
%  W = Y, Y #> 0, dif(Z, a).
%? _X #> 0, assertz(plan(_X)), retract((plan(_Y) :- _Y #> Bound))
%  Bound = 0.
%? _X #> 0, assertz(plan(_X)), listing(plan/1)
%  true.
%  says: plan\(A\) :-\s+A ?#> ?0\.

%? entailed(X ^ 2 #>= 0), \+ entailed(X ^ -2 #> 0), X #> 0, entailed(1 / X #> 0)
%  flags: --domain z3-real
%  X #> 0.

%? _X = _Y, {_X > 1}, dump([_X, _Y, 7], [x, y, z], L)
%  L = [y = x, z = 7, x > 1].
%? {_L =< _M, _M =< _H, _M =\= _X}, dump([_L, _H, _X], [l, h, x], [(_ ; _)])
%  true.

% Checks a model's facts, and restates them with numbers in place of names.
:- multifile automaton/2, clock/1, variable/4, channel/1, parameter/1, invariant/3, edge/4.

:- table ta_names/2, ta_numbered/3, ta_location/2, ta_edge/5, ta_invariant/3, ta_model_is_sound/0.

ta_declared(automaton, Name, automaton(Name, Initial)) :- automaton(Name, Initial).
ta_declared(clock, Name, clock(Name)) :- clock(Name).
ta_declared(variable, Name, variable(Name, Low, High, Initial)) :- variable(Name, Low, High, Initial).
ta_declared(parameter, Name, parameter(Name)) :- parameter(Name).
ta_declared(channel, Name, channel(Name)) :- channel(Name).

ta_names(Kind, Names) :- findall(Name, ta_declared(Kind, Name, _), Names).

ta_numbered(Kind, Name, I) :- ta_names(Kind, Names), nth1(I, Names, Name).

ta_location(Automaton, Location) :- automaton(Automaton, Location).
ta_location(Automaton, Location) :- edge(Automaton, _, Location, _).

ta_model_is_sound :-
    ta_require(\+ \+ automaton(_, _), automaton/2, "the model has no such fact"),
    forall(ta_declared(Kind, Name, Fact), ta_check_declaration(Kind, Name, Fact)),
    forall(ta_edge(_, _, _, _, _), true),
    forall(ta_invariant(_, _, _), true).

ta_check_declaration(Kind, Name, Fact) :-
    ta_require((ground(Fact), callable(Name)), Fact, "it needs a name, and must have no Prolog variable"),
    ( Kind == automaton -> Rivals = [automaton] ; Rivals = [clock, variable, parameter, channel] ),
    findall(Other, (member(Rival, Rivals), ta_declared(Rival, Name, Other)), Declarations),
    ta_require(Declarations = [_], Fact, "that name is declared more than once"),
    (   Fact = variable(_, Low, High, Initial)
    ->  ta_require((maplist(integer, [Low, High, Initial]), Low =< Initial, Initial =< High), Fact,
                   "it needs integers Low, High and Initial, with Initial from Low to High")
    ;   true
    ).

% An edge of automaton number I. Role is alone, send(Channel) or receive(Channel).
ta_edge(I, From, To, Role, edge(move(Automaton, From, To), Tests, Updates)) :-
    edge(Automaton, Source, Target, Labels),
    Fact = edge(Automaton, Source, Target, Labels),
    ta_owner(Automaton, Source, Labels, Fact, Number),
    maplist(ta_label(Fact), Labels, Parts),
    findall(Test, member(test(Test), Parts), Tests),
    findall(Update, member(update(Update), Parts), Updates),
    findall(Sync, member(role(Sync), Parts), Roles),
    ta_require((Roles = [] -> Own = alone ; Roles = [Own]), Fact, "an edge can use only one channel"),
    I-From-To-Role = Number-Source-Target-Own.

ta_invariant(I, Location, Test) :-
    invariant(Automaton, Where, Conditions),
    Fact = invariant(Automaton, Where, Conditions),
    ta_owner(Automaton, Where, Conditions, Fact, Number),
    member(Condition, Conditions),
    ta_condition(Condition, Fact, Own),
    I-Location-Test = Number-Where-Own.

ta_owner(Automaton, Location, List, Fact, I) :-
    ta_require(ground(Fact), Fact, "it must have no Prolog variable"),
    ta_require(ta_numbered(automaton, Automaton, I), Fact, "~q is not a declared automaton"-[Automaton]),
    ta_require(ta_location(Automaton, Location), Fact, "~q is not initial, and no edge leads to it"-[Location]),
    ta_require(is_list(List), Fact, "its last argument must be a list").

ta_label(Fact, reset(Clock), update(reset(K))) :- !, ta_known(clock, Clock, Fact, K).
ta_label(Fact, send(Channel), role(send(K))) :- !, ta_known(channel, Channel, Fact, K).
ta_label(Fact, receive(Channel), role(receive(K))) :- !, ta_known(channel, Channel, Fact, K).
ta_label(Fact, set(Variable, Value), update(set(K, Expression, Low, High, Fact))) :-
    !,
    ta_known(variable, Variable, Fact, K),
    once(variable(Variable, Low, High, _)),
    ta_expression(Fact, Value, Expression),
    ta_require(ta_only([variable], Expression), Fact, "a value is made of integers and variables").
ta_label(Fact, Condition, test(Test)) :- ta_condition(Condition, Fact, Test).

ta_known(Kind, Name, Fact, K) :-
    ta_require(ta_numbered(Kind, Name, K), Fact, "~q is not a declared ~w"-[Name, Kind]).

ta_condition(Condition, Fact, Test) :-
    ta_require((Condition =.. [Relation, Left, Right], ta_converse(Relation, Converse)), Fact,
               "~q is not a comparison with <, =<, =, \\=, >= or >, nor a reset, set, send or receive"-[Condition]),
    ta_expression(Fact, Left, A),
    ta_expression(Fact, Right, B),
    ta_require((ta_form(Relation, A, B, Test) ; ta_form(Converse, B, A, Test)), Fact,
               "~q must compare integers and variables, or a clock or a difference of two with numbers and parameters (not by \\=)"-[Condition]).

ta_converse(<, >).
ta_converse(=<, >=).
ta_converse(=, =).
ta_converse(\=, \=).
ta_converse(>=, =<).
ta_converse(>, <).

ta_form(Relation, A, B, data(Relation, A, B)) :- ta_only([variable], A + B).
ta_form(Relation, A, B, linear(Relation, A, B)) :- Relation \== (\=), ta_only([parameter], A + B).
ta_form(Relation, clock(K), B, bound(Relation, K, B)) :- Relation \== (\=), ta_only([parameter], B).
ta_form(Relation, clock(K) - clock(L), B, linear(Relation, clock(K) - clock(L), B)) :-
    Relation \== (\=),
    ta_only([parameter], B).

ta_expression(_, Number, Exact) :- number(Number), !, Exact #= Number.
ta_expression(_, Name, Leaf) :-
    member(Kind, [clock, variable, parameter]),
    ta_numbered(Kind, Name, K),
    !,
    Leaf =.. [Kind, K].
ta_expression(Fact, -Operand, 0 - Expression) :- !, ta_expression(Fact, Operand, Expression).
ta_expression(Fact, Term, Expression) :-
    ta_require((Term =.. [Operator, Left, Right], memberchk(Operator, [+, -, *, //, mod])), Fact,
               "~q is not a declared clock, variable or parameter"-[Term]),
    ta_expression(Fact, Left, A),
    ta_expression(Fact, Right, B),
    Expression =.. [Operator, A, B].

ta_leaf(Expression, Leaf) :- Expression =.. [_, A, B], !, ( ta_leaf(A, Leaf) ; ta_leaf(B, Leaf) ).
ta_leaf(Leaf, Leaf) :- compound(Leaf).

ta_only(Kinds, Expression) :-
    forall(ta_leaf(Expression, Leaf), (functor(Leaf, Kind, 1), memberchk(Kind, Kinds))).

ta_require(Condition, _, _) :- call(Condition), !.
ta_require(_, Fact, Reason) :-
    ( Reason = Format-Arguments -> format(string(Text), Format, Arguments) ; Text = Reason ),
    format(string(Message), "timed automata: in ~q, ~w", [Fact, Text]),
    throw(error(domain_error(timed_automata, Fact), context(_, Message))).

% Checks a model's facts, and restates them with numbers in place of names.
:- multifile automaton/2, clock/1, variable/4, channel/1, parameter/1, invariant/3, edge/4.

:- table names/2, numbered/3, location/2, numbered_edge/5, invariant_test/3, model_is_sound/0.

declared(automaton, Name, automaton(Name, Initial)) :- automaton(Name, Initial).
declared(clock, Name, clock(Name)) :- clock(Name).
declared(variable, Name, variable(Name, Low, High, Initial)) :- variable(Name, Low, High, Initial).
declared(parameter, Name, parameter(Name)) :- parameter(Name).
declared(channel, Name, channel(Name)) :- channel(Name).

names(Kind, Names) :- findall(Name, declared(Kind, Name, _), Names).

numbered(Kind, Name, I) :- names(Kind, Names), nth1(I, Names, Name).

location(Automaton, Location) :- automaton(Automaton, Location).
location(Automaton, Location) :- edge(Automaton, _, Location, _).

model_is_sound :-
    require(\+ \+ automaton(_, _), automaton/2, "the model has no such fact"),
    forall(declared(Kind, Name, Fact), check_declaration(Kind, Name, Fact)),
    forall(numbered_edge(_, _, _, _, _), true),
    forall(invariant_test(_, _, _), true).

check_declaration(Kind, Name, Fact) :-
    require((ground(Fact), callable(Name)), Fact, "it needs a name, and must have no Prolog variable"),
    ( Kind == automaton -> Rivals = [automaton] ; Rivals = [clock, variable, parameter, channel] ),
    findall(Other, (member(Rival, Rivals), declared(Rival, Name, Other)), Declarations),
    require(Declarations = [_], Fact, "that name is declared more than once"),
    (   Fact = variable(_, Low, High, Initial)
    ->  require((maplist(integer, [Low, High, Initial]), Low =< Initial, Initial =< High), Fact,
                   "it needs integers Low, High and Initial, with Initial from Low to High")
    ;   true
    ).

% An edge of automaton number I. Role is alone, send(Channel) or receive(Channel).
numbered_edge(I, From, To, Role, edge(move(Automaton, From, To), Tests, Updates)) :-
    edge(Automaton, Source, Target, Labels),
    Fact = edge(Automaton, Source, Target, Labels),
    owner(Automaton, Source, Labels, Fact, Number),
    maplist(label(Fact), Labels, Parts),
    findall(Test, member(test(Test), Parts), Tests),
    findall(Update, member(update(Update), Parts), Updates),
    findall(Sync, member(role(Sync), Parts), Roles),
    require((Roles = [] -> Own = alone ; Roles = [Own]), Fact, "an edge can use only one channel"),
    I-From-To-Role = Number-Source-Target-Own.

invariant_test(I, Location, Test) :-
    invariant(Automaton, Where, Conditions),
    Fact = invariant(Automaton, Where, Conditions),
    owner(Automaton, Where, Conditions, Fact, Number),
    member(Condition, Conditions),
    condition(Condition, Fact, Own),
    I-Location-Test = Number-Where-Own.

owner(Automaton, Location, List, Fact, I) :-
    require(ground(Fact), Fact, "it must have no Prolog variable"),
    require(numbered(automaton, Automaton, I), Fact, "~q is not a declared automaton"-[Automaton]),
    require(location(Automaton, Location), Fact, "~q is not initial, and no edge leads to it"-[Location]),
    require(is_list(List), Fact, "its last argument must be a list").

label(Fact, reset(Clock), update(reset(K))) :- !, known(clock, Clock, Fact, K).
label(Fact, send(Channel), role(send(K))) :- !, known(channel, Channel, Fact, K).
label(Fact, receive(Channel), role(receive(K))) :- !, known(channel, Channel, Fact, K).
label(Fact, set(Variable, Value), update(set(K, Expression, Low, High, Fact))) :-
    !,
    known(variable, Variable, Fact, K),
    once(variable(Variable, Low, High, _)),
    expression(Fact, Value, Expression),
    require(only([variable], Expression), Fact, "a value is made of integers and variables").
label(Fact, Condition, test(Test)) :- condition(Condition, Fact, Test).

known(Kind, Name, Fact, K) :-
    require(numbered(Kind, Name, K), Fact, "~q is not a declared ~w"-[Name, Kind]).

condition(Condition, Fact, Test) :-
    require((Condition =.. [Relation, Left, Right], converse(Relation, Converse)), Fact,
               "~q is not a comparison with <, =<, =, \\=, >= or >, nor a reset, set, send or receive"-[Condition]),
    expression(Fact, Left, A),
    expression(Fact, Right, B),
    require((form(Relation, A, B, Test) ; form(Converse, B, A, Test)), Fact,
               "~q must compare integers and variables, or a clock or a difference of two with numbers and parameters (not by \\=)"-[Condition]).

converse(<, >).
converse(=<, >=).
converse(=, =).
converse(\=, \=).
converse(>=, =<).
converse(>, <).

form(Relation, A, B, data(Relation, A, B)) :- only([variable], A + B).
form(Relation, A, B, linear(Relation, A, B)) :- Relation \== (\=), only([parameter], A + B).
form(Relation, clock(K), B, bound(Relation, K, B)) :- Relation \== (\=), only([parameter], B).
form(Relation, clock(K) - clock(L), B, linear(Relation, clock(K) - clock(L), B)) :-
    Relation \== (\=),
    only([parameter], B).

expression(_, Number, Exact) :- number(Number), !, Exact #= Number.
expression(_, Name, Leaf) :-
    member(Kind, [clock, variable, parameter]),
    numbered(Kind, Name, K),
    !,
    Leaf =.. [Kind, K].
expression(Fact, -Operand, 0 - Expression) :- !, expression(Fact, Operand, Expression).
expression(Fact, Term, Expression) :-
    require((Term =.. [Operator, Left, Right], memberchk(Operator, [+, -, *, //, mod])), Fact,
               "~q is not a declared clock, variable or parameter"-[Term]),
    expression(Fact, Left, A),
    expression(Fact, Right, B),
    Expression =.. [Operator, A, B].

leaf(Expression, Leaf) :- Expression =.. [_, A, B], !, ( leaf(A, Leaf) ; leaf(B, Leaf) ).
leaf(Leaf, Leaf) :- compound(Leaf).

only(Kinds, Expression) :-
    forall(leaf(Expression, Leaf), (functor(Leaf, Kind, 1), memberchk(Kind, Kinds))).

require(Condition, _, _) :- call(Condition), !.
require(_, Fact, Reason) :-
    ( Reason = Format-Arguments -> format(string(Text), Format, Arguments) ; Text = Reason ),
    format(string(Message), "timed automata: in ~q, ~w", [Fact, Text]),
    throw(error(domain_error(timed_automata, Fact), context(_, Message))).

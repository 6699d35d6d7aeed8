:- module(acceleration, [accelerated/3]).
:- meta_predicate accelerated(2, ?, ?).

% accelerated(Step, From, To): the list To is one or more turns of call(Step, Before, After) away
% from the list From, and every single turn is among the answers.
%
% Where an answer of Step adds a constant to each number under convex constraints, one answer stands
% for any number of turns: constraints that hold in the first turn and the last hold in all between.
accelerated(Step, From, To) :-
    needs_integers,
    same_length(From, Before),
    same_length(From, After),
    call(Step, Before, After),
    (   is_convex(Step, Before-After),
        maplist(stride, Before, After, Strides)
    ->  Turns #>= 1,
        maplist(move(Turns), Strides, From, To),
        maplist(move(-1), Strides, To, Last),
        copy_term(Before, Last),
        Before = From
    ;   From-To = Before-After
    ).

stride(Before, After, Stride) :-
    \+ ( member(Value, [Before, After]), \+ is_number(Value) ),
    Stride #= After - Before,
    number(Stride).

is_number(Value) :- \+ Value = no_number, \+ \+ Value #= Value.

move(Turns, Stride, From, To) :- To #= From + Turns * Stride.

is_convex(Step, Turn) :-
    ground(Step),
    copy_term(Turn, Copy, Goals),
    term_variables(Copy, Visible),
    term_variables(Copy-Goals, All),
    same_length(Visible, All),
    forall(member(Goal, Goals), is_linear(Goal)).

is_linear(Term) :- ( var(Term) ; number(Term) ), !.
is_linear(A * B) :- !, once(( number(A) ; number(B) )), maplist(is_linear, [A, B]).
is_linear(Term) :-
    Term =.. [Name|Parts],
    memberchk(Name, [#=, #<, #=<, #>, #>=, +, -]),
    maplist(is_linear, Parts).

needs_integers :- \+ ( X #> 0, X #< 1 ), !.
needs_integers :-
    throw(error(domain_error(integer_domain, accelerated/3),
                context(_, "accelerated/3 counts turns in whole numbers; use --domain z3-int"))).

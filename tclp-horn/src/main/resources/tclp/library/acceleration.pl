% accelerated(Step, From, To): the list To is one or more turns of call(Step, Before, After) away
% from the list From, and every single turn is among the answers.
%
% Where an answer of Step adds a constant to each number under convex constraints, one answer stands
% for any number of turns: constraints that hold in the first turn and the last hold in all between.
accelerated(Step, From, To) :-
    acceleration_needs_integers,
    same_length(From, Before),
    same_length(From, After),
    call(Step, Before, After),
    (   acceleration_is_convex(Step, Before-After),
        maplist(acceleration_stride, Before, After, Strides)
    ->  Turns #>= 1,
        maplist(acceleration_move(Turns), Strides, From, To),
        maplist(acceleration_move(-1), Strides, To, Last),
        copy_term(Before, Last),
        Before = From
    ;   From-To = Before-After
    ).

acceleration_stride(Before, After, Stride) :-
    \+ ( member(Value, [Before, After]), \+ acceleration_is_number(Value) ),
    Stride #= After - Before,
    number(Stride).

acceleration_is_number(Value) :- \+ Value = no_number, \+ \+ Value #= Value.

acceleration_move(Turns, Stride, From, To) :- To #= From + Turns * Stride.

acceleration_is_convex(Step, Turn) :-
    ground(Step),
    copy_term(Turn, Copy, Goals),
    term_variables(Copy, Visible),
    term_variables(Copy-Goals, All),
    same_length(Visible, All),
    forall(member(Goal, Goals), acceleration_is_linear(Goal)).

acceleration_is_linear(Term) :- ( var(Term) ; number(Term) ), !.
acceleration_is_linear(A * B) :- !, once(( number(A) ; number(B) )), maplist(acceleration_is_linear, [A, B]).
acceleration_is_linear(Term) :-
    Term =.. [Name|Parts],
    memberchk(Name, [#=, #<, #=<, #>, #>=, +, -]),
    maplist(acceleration_is_linear, Parts).

acceleration_needs_integers :- \+ ( X #> 0, X #< 1 ), !.
acceleration_needs_integers :-
    throw(error(domain_error(integer_domain, accelerated/3),
                context(_, "accelerated/3 counts turns in whole numbers; use --domain z3-int"))).

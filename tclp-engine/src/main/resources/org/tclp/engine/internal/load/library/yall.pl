% Lambda expressions: Free/[X, Y]>>Goal. All but the free variables are renamed at each call.

'>>'(Parameters, Goal) :- lambda(Parameters, Goal, []).
'>>'(Parameters, Goal, A) :- lambda(Parameters, Goal, [A]).
'>>'(Parameters, Goal, A, B) :- lambda(Parameters, Goal, [A, B]).
'>>'(Parameters, Goal, A, B, C) :- lambda(Parameters, Goal, [A, B, C]).
'>>'(Parameters, Goal, A, B, C, D) :- lambda(Parameters, Goal, [A, B, C, D]).
'>>'(Parameters, Goal, A, B, C, D, E) :- lambda(Parameters, Goal, [A, B, C, D, E]).
'>>'(Parameters, Goal, A, B, C, D, E, F) :- lambda(Parameters, Goal, [A, B, C, D, E, F]).
'>>'(Parameters, Goal, A, B, C, D, E, F, G) :- lambda(Parameters, Goal, [A, B, C, D, E, F, G]).

lambda(Parameters, Goal, Arguments) :-
    must_be(nonvar, Parameters),
    ( Parameters = Free/Names -> true ; Free = [], Names = Parameters ),
    must_be(list, Names),
    copy_term(Free-Names-Goal, Free-Fresh-Body),
    (   pass(Fresh, Arguments, Extra)
    ->  apply(Body, Extra)
    ;   length(Names, Wanted), length(Arguments, Given), Wanted > Given,
        domain_error(lambda_parameters, Parameters>>Goal)
    ).

pass([], Extra, Extra).
pass([X|Parameters], [X|Arguments], Extra) :- pass(Parameters, Arguments, Extra).

% Terms and texts.

\=@=(X, Y) :- \+ X =@= Y.

?=(X, Y) :- ( X == Y -> true ; X \= Y ).

subsumes_term(General, Specific) :-
    \+ \+ (
        term_variables(Specific, Before),
        General = Specific,
        term_variables(Before, After),
        Before == After
    ).

acyclic_term(_).

numbervars(Term) :- numbervars(Term, 0, _).

rational(X, Numerator, Denominator) :-
    rational(X),
    Numerator is numerator(X),
    Denominator is denominator(X).

divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.

atom_to_term(Text, Term, Names) :- read_term_from_atom(Text, Term, [variable_names(Names)]).

concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

string_code(Index, Text, Code) :-
    Index > 0,
    Before is Index - 1,
    sub_atom(Text, Before, 1, _, Char),
    char_code(Char, Code).

normalize_space(Sink, Text) :-
    split_string(Text, " \t\r\n", " \t\r\n", Words),
    atomic_list_concat(Words, ' ', Normal),
    format(Sink, "~w", [Normal]).

variant(X, Y) :- X =@= Y.

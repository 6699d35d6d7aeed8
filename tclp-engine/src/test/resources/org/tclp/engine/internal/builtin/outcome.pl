% What a goal writes and answers, as one line. It runs on SWI-Prolog too.

outcome(Text, Line) :-
    catch(solved(Text, Line), error(Error, _), failed(Error, Line)).

solved(Text, Line) :-
    atom_to_term(Text, Goal, Names),
    exclude(is_hidden, Names, Shown),
    with_output_to(string(Written), findall(Shown, Goal, Answers)),
    maplist(answer, Answers, Texts),
    ( Texts == [] -> Joined = false ; atomic_list_concat(Texts, ' ; ', Joined) ),
    (   Written == ""
    ->  Line = Joined
    ;   format(atom(Line), "~q ~w", [Written, Joined])
    ).

is_hidden(Name = _) :- sub_atom(Name, 0, 1, _, '_').

answer(Bindings, Text) :-
    named(Bindings, Named),
    findall(Part, ( member(Name = Value, Named), format(atom(Part), "~w=~q", [Name, Value]) ), Parts),
    ( Parts == [] -> Text = true ; atomic_list_concat(Parts, ' ', Text) ).

failed(Error, Line) :- named(Error, Named), format(atom(Line), "~q", [Named]).

named(Term, Named) :- copy_term(Term, Named, _), numbervars(Named, 0, _).

% What the goals of the tables use.

age(ann, 31).
age(bob, 25).
age(cy, 31).

greeting --> [hello], name.
name --> [world].
name --> "me".

digits([D|Ds]) --> [D], { code_type(D, digit) }, !, digits(Ds).
digits([]) --> [].

peek(X), [X] --> [X].
not_a --> \+ [a], [_].

add(X, Y, Z) :- Z is X + Y.
by_length(Order, X, Y) :- atom_length(X, A), atom_length(Y, B), compare(Order, A, B).

% Control, state, and the system around a program.

repeat.
repeat :- repeat.

halt :- halt(0).

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

% Finds all the solutions first, because nothing runs when a choice is cut.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    term_variables(Goal, Variables),
    catch(findall(Variables, Goal, Solutions), Error, ( ignore(Cleanup), throw(Error) )),
    ignore(Cleanup),
    member(Variables, Solutions).

assertion(Goal) :- ( \+ Goal -> throw(error(assertion_failed(Goal), _)) ; true ).

% No topic is ever switched on.
debug(_, _, _).

flag(Key, Old, New) :-
    format(atom(Name), "$flag ~q", [Key]),
    ( nb_current(Name, Found) -> Old = Found ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    nb_setval(Name, Value).

gensym(Base, Atom) :-
    flag(gensym(Base), Last, Last + 1),
    Next is Last + 1,
    atom_concat(Base, Next, Atom).

limit(Count, Goal) :- Count > 0, call_nth(Goal, Nth), ( Nth >= Count -> ! ; true ).

call_nth(Goal, Nth) :-
    gensym('$solutions', Counter),
    nb_setval(Counter, 0),
    call(Goal),
    nb_getval(Counter, Before),
    Count is Before + 1,
    nb_setval(Counter, Count),
    ( nonvar(Nth) -> Nth =:= Count, ! ; Nth = Count ).

random(X) :- X is random_float.

random(Low, High, X) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low), integer(High)
    ->  X is Low + random(High - Low)
    ;   X is Low + (High - Low) * random_float
    ).

random_between(Low, High, X) :- Low =< High, X is Low + random(High - Low + 1).

random_member(X, List) :-
    length(List, Length),
    random_between(1, Length, Index),
    nth1(Index, List, X).

random_permutation(List, Shuffled) :-
    randomly_keyed(List, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Shuffled).

randomly_keyed([], []).
randomly_keyed([X|Xs], [Key-X|Pairs]) :- random(Key), randomly_keyed(Xs, Pairs).

predicate_property(Goal, Property) :-
    ( var(Goal) -> current_predicate(Name/Arity), functor(Goal, Name, Arity) ; true ),
    '$properties'(Goal, Properties),
    member(Property, Properties).

listing(Qualified) :-
    strip_module(Qualified, Module, Which),
    ( Which = Name/Arity -> true ; Name = Which ),
    forall(current_predicate(Module:Name/Arity), list_clauses(Module, Name, Arity)).

list_clauses(Module, Name, Arity) :-
    functor(Head, Name, Arity),
    ( predicate_property(Module:Head, dynamic) -> format(":- dynamic ~q.~n~n", [Name/Arity]) ; true ),
    forall(clause(Module:Head, Body), list_clause(Head, Body)),
    nl.

list_clause(Head, Body) :-
    copy_term(Head-Body, Plain-Goals, Constraints),
    preceded(Constraints, Goals, Whole),
    portray_clause((Plain :- Whole)).

preceded([], Body, Body).
preceded([Goal|Goals], Body, Whole) :-
    preceded(Goals, Body, Rest),
    ( Rest == true -> Whole = Goal ; Whole = (Goal, Rest) ).

current_prolog_flag(bounded, false).
current_prolog_flag(dialect, tclp).
current_prolog_flag(double_quotes, Form) :- '$double_quotes'(Form).
current_prolog_flag(integer_rounding_function, toward_zero).
current_prolog_flag(occurs_check, true).
current_prolog_flag(prefer_rationals, false).
current_prolog_flag(unknown, error).

print_message(Kind, Message) :-
    (   memberchk(Kind, [error, warning])
    ->  ( Message = format(Template, Arguments) -> true ; Template-Arguments = "~q"-[Message] ),
        format(string(Text), Template, Arguments),
        '$warn'(Text)
    ;   true
    ).

see(File) :- open(File, read, Stream), set_input(Stream).
seen :- current_input(Stream), close(Stream).
tell(File) :- open(File, write, Stream), set_output(Stream).
told :- current_output(Stream), close(Stream).

read_file_to_string(File, String, Options) :-
    open(File, read, Stream, Options),
    get_code(Stream, First),
    codes_from(First, Stream, Codes),
    close(Stream),
    string_codes(String, Codes).

codes_from(-1, _, []) :- !.
codes_from(Code, Stream, [Code|Codes]) :- get_code(Stream, Next), codes_from(Next, Stream, Codes).

ttyflush :- flush_output(user_output).

cputime(Seconds) :- Seconds is cputime.

statistics(Key, Value) :-
    (   Key == cputime -> Value is cputime
    ;   Key == runtime -> Now is round(cputime * 1000), lap(Key, Now, Value)
    ;   Key == walltime -> get_time(Time), Now is round(Time * 1000), lap(Key, Now, Value)
    ;   domain_error(statistics_key, Key)
    ).

lap(Key, Now, [Now, Elapsed]) :-
    flag(statistics(Key), Before, Now),
    Elapsed is Now - Before.

time(Goal) :-
    get_time(Start),
    ( call(Goal) *-> report_time(Start) ; report_time(Start), fail ).

report_time(Start) :- get_time(End), format(user_error, "% ~3f seconds~n", [End - Start]).

% Edinburgh Prolog's formatted output. What is no escape, or lacks its value, stands for itself.

writef(Template) :- writef(Template, []).

writef(Template, Values) :-
    text_to_string(Template, String),
    string_chars(String, Chars),
    fill(Chars, Values).

fill([], _).
fill([Char|Chars], Values) :-
    (   Char == '%', field(Chars, Rest, Values, Others)
    ->  fill(Rest, Others)
    ;   Char == (\), escape(Chars, Rest, Meant)
    ->  put_char(Meant), fill(Rest, Values)
    ;   put_char(Char), fill(Chars, Values)
    ).

field([w|Rest], Rest, [X|Xs], Xs) :- write(X).
field([d|Rest], Rest, [X|Xs], Xs) :- print(X).
field([p|Rest], Rest, [X|Xs], Xs) :- print(X).
field([s|Rest], Rest, [X|Xs], Xs) :- format("~s", [X]).
field([n|Rest], Rest, [X|Xs], Xs) :- put_code(X).
field([r|Rest], Rest, [X, Times|Xs], Xs) :- forall(between(1, Times, _), write(X)).
field([f|Rest], Rest, Xs, Xs) :- flush_output.
field(Chars, Rest, [X|Xs], Xs) :-
    natural(Chars, [Letter|Rest], Width),
    downcase_atom(Letter, Side),
    memberchk(Side, [l, c, r]),
    format(string(Text), "~w", [X]),
    string_length(Text, Length),
    Room is max(0, Width - Length),
    ( Side == l -> Before = 0 ; Side == c -> Before is (Room + 1) // 2 ; Before = Room ),
    tab(Before), write(Text), tab(Room - Before).

escape([Letter|Rest], Rest, Char) :-
    memberchk(Letter-Char, [n-'\n', l-'\n', r-'\n', t-'\t', (\)-(\), '%'-'%']).
escape(Chars, Rest, Char) :- natural(Chars, Rest, Code), char_code(Char, Code).

natural(Chars, Rest, N) :- digits(Chars, Rest, Digits), Digits \== [], number_chars(N, Digits).

digits([Char|Chars], Rest, [Char|Digits]) :- char_type(Char, digit), !, digits(Chars, Rest, Digits).
digits(Rest, Rest, []).

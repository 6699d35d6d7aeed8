% Two domains share only values. Whatever rests on a variable that both constrain is labelled.
:- domain([rational, congruence]).
:- table hidden/0.
:- dynamic seen/0.

none(X) :- congruent(X, 0, 2), X #> 0, X #< 2.
hidden :- none(_).
cut :- none(_), !, fail.
cut.

%? none(X)
%  count: 1
%  says: may be unsound: the domains rational and congruence
%? hidden
%  true.
%  says: may be unsound
%? \+ none(_)
%  false.
%  says: may be unsound
%? cut
%  false.
%  says: may be unsound
%? none(_), assertz(seen), fail ; seen
%  true.
%  says: may be unsound
%? congruent(X, 0, 2), Y #> 0, Y #< 2, X = Y
%  count: 1
%  says: may be unsound
%? sat(X), sat(Y + Z), Y + Z #< 1
%  flags: --domain rational,boolean
%  count: 1
%  says: may be unsound

% Apart, or once it has a value, a variable is decided.
%? congruent(X, 0, 2), Y #> 0, dif(Y, Z)
%  count: 1
%  says: \A\Z
%? congruent(X, 0, 2), X #> 0, X #< 5, between(0, 9, X)
%  X = 2.
%  X = 4.
%  says: \A\Z

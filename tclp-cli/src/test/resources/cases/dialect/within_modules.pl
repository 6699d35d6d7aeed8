% Hooks, waiting goals and tables belong to their module.
:- use_module(parts/doubling).

:- table kept/1.
kept(user).

item(user).

%? twice(Theirs), findall(_X, item(_X), Ours)
%  Theirs = [own, own], Ours = [user].
%? later(X, Y), X = 1, !
%  X = 1, Y = own.
%? kept(A), cached(B), forget, current_table(kept(_), _)
%  A = user, B = own.

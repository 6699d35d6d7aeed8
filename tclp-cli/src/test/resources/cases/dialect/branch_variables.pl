% b_setval/2 keeps the term itself, until the search backtracks.

%? b_setval(v, f(X)), X = 1, b_getval(v, A), ( b_setval(v, 2), fail ; b_getval(v, B) )
%  X = 1, A = f(1), B = f(1).
%? nb_setval(v, 0), ( b_setval(v, 1), nb_getval(v, A) ; b_getval(v, A) )
%  A = 1.
%  A = 0.
%? b_getval(v, _)
%  exit: 1
%  says: there is no variable v

% A suspended consumer keeps its own, and a table does not depend on its first caller's.
:- table up/1, outside/1.
up(0).
up(N) :- member(Step, [2, 3]), b_setval(step, Step), up(M), b_getval(step, S), N is M + S, N < 5.

outside(X) :- b_getval(step, X).

%? up(N)
%  N = 0.
%  N = 2.
%  N = 3.
%  N = 4.
%? b_setval(step, 1), outside(X)
%  exit: 1
%  says: pass the value as an argument

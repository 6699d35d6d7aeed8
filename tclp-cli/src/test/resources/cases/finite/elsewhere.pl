% Where fd is not chosen, its names are free, and a use of them says where they belong.
sum(X, Y, Z) :- Z #= X + Y.

%? sum(1r2, 1, Z)
%  Z = 3r2.
%? X = [in, ins], assertz(element(1, a, b)), element(1, A, _)
%  X = [in, ins], A = a.
%? catch(chain([], #<), error(existence_error(procedure, P), _), true)
%  P = chain/2.
%? X in 1..3
%  exit: 1
%  says: belongs to the domain fd.*library\(clpfd\)
%? label([1])
%  exit: 1
%  says: belongs to the domain fd
%? X in 1..3, sum(X, 1, 2)
%  flags: --domain fd
%  X = 1.

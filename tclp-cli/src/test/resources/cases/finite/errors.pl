% Bad goals get an error with their place, and what cannot end can be stopped.
:- use_module(library(clpfd)).

search(Options, Variables) :-
    labeling(Options, Variables).

pigeons(N, Holes) :- length(Holes, N), Most is N - 1, Holes ins 1..Most, all_different(Holes).

:- table seated/1, irrational/0.
seated(N) :- pigeons(N, _).
irrational :- X * X #= 2 * Y * Y, Y #> 0.

%? X #> 0, search([], [X])
%  exit: 1
%  says: errors.pl:5:5: .*no upper bound
%? search([fastest], [1])
%  exit: 1
%  says: errors.pl:5:5: .*no option fastest
%? search([ff, min], [1])
%  exit: 1
%  says: consistent_labeling_options
%? search([], [a])
%  exit: 1
%  says: errors.pl:5:5: .*expected integer, found a
%? [X, Y] ins 1..2, search([min(Y)], [X])
%  exit: 1
%  says: expression to optimise unbound
%? X #= 2.5
%  exit: 1
%  says: query:1:1: .*2.5 is not an integer; use --domain rational
%? X in 1..N
%  exit: 1
%  says: domain must be known
%? X #> 1 #<==> maybe
%  exit: 1
%  says: reifiable
%? catch(X in one..two, error(domain_error(Kind, _), _), true)
%  Kind = clpfd_domain.

%? pigeons(30, Holes), label(Holes)
%  flags: --timeout 1
%  exit: 3
%? seated(30)
%  flags: --timeout 1
%  exit: 3
%? [X, Y] ins 0..1000000000000, X #> max(Y, 0) xor 1, Y #> X xor 1, Y #> X + 2
%  flags: --timeout 1
%  exit: 3

%? pigeons(30, _)
%  says: may be unsound
%  true.
%? irrational
%  says: may be unsound
%  true.

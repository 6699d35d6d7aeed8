% Many turns are one answer only where that is exact.
:- domain(z3-int).
:- use_module(library(acceleration)).

up([X], [Y]) :- X #< 10, Y #= X + 3.
holed([X], [Y]) :- X #>= 0, X #< 9, X #\= 3, Y #= X + 1.
double([X], [Y]) :- Y #= 2 * X.

%? accelerated(up, [0], [Y]), member(Y, [0, 3, 4, 12, 15])
%  Y = 3.
%  Y = 12.
%? accelerated(holed, [0], [Y])
%  Y = 1.
%? accelerated(double, [3], [Y])
%  Y = 6.
%? accelerated(up, [0], _)
%  flags: --domain rational
%  exit: 1
%  says: whole numbers

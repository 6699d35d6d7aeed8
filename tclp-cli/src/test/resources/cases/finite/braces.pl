% Beside clpfd, the braces of clpq are over the rationals.
:- use_module(library(clpq)).
:- use_module(library(clpfd)).

:- table share/2.
share(People, Part) :- People in 2..3, indomain(People), {Part * People >= 1}.

%? {2 * X = 7}, 2 * Y #=< 7, Y #> 2
%  X = 7r2, Y = 3.
%? share(People, Part)
%  People = 2, {Part>=1r2}.
%  People = 3, {Part>=1r3}.
%? {X >= 1, X =< 5r2}, maximize(X)
%  X = 5r2.
%? {X >= 0, X =< 1r2}, dif(X, 0), X = 1r4
%  X = 1r4.

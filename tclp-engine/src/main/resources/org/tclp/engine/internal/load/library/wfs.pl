:- table(undefined/0).
undefined :- tnot(undefined).

:- table(tabled_call/1).
tabled_call(Goal) :- call(Goal).

% The soft cut makes the goal's tables complete, so that its delays are final.
call_delays(Goal, Delays) :- '$clock'(Since), ( Goal *-> '$take_delays'(Since, Delays) ).

call_residual_program(Goal, Clauses) :-
    '$clock'(Since), ( Goal *-> '$take_residual_program'(Since, Clauses) ).

% The states at the head of:  i = 0; sum = 0; while (i <= 99) { i += 1; sum += 2; }
:- table loop/2.

loop(0, 0).
loop(I, Sum) :- loop(J, Before), J #=< 99, I #= J + 1, Sum #= Before + 2.

?- loop(I, Sum), I #> 97.

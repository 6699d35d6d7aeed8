% Each letter is another digit: TWO + TWO = FOUR.
:- use_module(library(clpfd)).

puzzle([T, W, O], [F, O, U, R]) :-
    Digits = [T, W, O, F, U, R],
    Digits ins 0..9, all_different(Digits), T #> 0, F #> 0,
    2 * (100*T + 10*W + O) #= 1000*F + 100*O + 10*U + R.

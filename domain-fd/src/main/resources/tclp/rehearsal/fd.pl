% A typical program. The launcher runs it once, and archives the classes that it loads.
:- use_module(library(clpfd)).

:- table sum_of_squares/1.
sum_of_squares(S) :- [A, B] ins 1..3, A #< B, S #= A * A + B * B.

rota(Days) :-
    length(Days, 4), Days ins 1..4\/70, all_distinct(Days), numlist(1, 4, Ranks),
    maplist(late, Days, Ranks, Lates), sum(Lates, #=<, 2),
    Days = [A, B, C, D], A #\= B + 1, abs(A - D) #> 1, A * B #\= 2 * C, D mod 2 #= max(A // 5, 0),
    element(A, Days, _), tuples_in([[C, _]], [[1, 2], [2, 2], [3, 1], [4, 1]]).

late(Day, Rank, Late) :- Next is Rank + 1, Day #= Next #\/ Day #> Rank #<==> Late.

% It runs for long enough to be translated.
count_down(N) :- ( N #= 0 -> true ; N #> 0, M #= N - 1, count_down(M) ).

?- count_down(6000), numlist(1, 6000, _Ns), maplist(integer, _Ns).
?- aggregate_all(count, (rota(Days), labeling([ff], Days)), _).
?- once((rota([A|Days]), append(Days, [A], All), labeling([min(A)], All))).
?- transpose([[X, Y]], _), chain([0, X, Y, 9], #<), all_different([X, Y, Z]), Z #= X + Y.
?- sum_of_squares(S), label([S]).

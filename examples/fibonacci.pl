% Fibonacci numbers as constraints, so that the same clauses run forwards and backwards.
:- table fib/2.

fib(0, 0).
fib(1, 1).
fib(N, F) :-
    N #>= 2, A #= N - 1, B #= N - 2,
    FA #>= 0, FB #>= 0, F #= FA + FB,
    fib(A, FA), fib(B, FB).

?- fib(100, F).
?- fib(N, 832040).

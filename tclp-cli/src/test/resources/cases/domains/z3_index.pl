% A crowded table finds what covers an answer, whether or not the answer's bounds are known.
:- table window/1, square/1, late/2.

window(X) :- between(1, 20, I), X #>= 100 * I, X #=< 100 * I + 9.

square(X) :- window(X).
square(X) :- (X - 504) * (X - 504) #< 9.
square(X) :- (X - 704) * (X - 704) #< 900.
square(X) :- (X - 3000) * (X - 3000) #< 9.
square(X) :- X #> 2900, X #< 3100.

late(X, Y) :- window(X), Y #>= X.
late(X, Y) :- X #>= 301 #/\ X #=< 302 #\/ X #>= 305 #/\ X #=< 306, Y #>= X + 1.

%? square(X)
%  flags: --domain z3-int
%  flags: --domain z3-real
%  count: 21
%? late(X, Y)
%  flags: --domain z3-int
%  flags: --domain z3-real
%  count: 20

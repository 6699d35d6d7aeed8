% A triangle, which approximate projections turn into a box (Table 2 of the paper).
:- table triangle/2.

triangle(X, Y) :- X #>= 0, Y #>= 0, X + Y #=< 10.

point(1, 1).
point(0, 10).
point(9, 6).

% The call is constrained, so that its projection matters too.
?- X #>= 0, Y #>= 0, X + Y #=< 19, triangle(X, Y), point(X, Y).

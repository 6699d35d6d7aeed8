% A triangle, which approximate projections turn into a box (Table 2 of the paper).
:- table triangle/2.

triangle(X, Y) :- X #>= 0, Y #>= 0, X + Y #=< 10.

point(0, 10).
point(10, 0).
point(9, 9).

% The call is constrained, so that its projection matters too. Exactly two points are inside.
inside(X, Y) :- X + Y #=< 19, X #>= 0, Y #>= 0, X - Y #=< 10, Y - X #=< 10, triangle(X, Y), point(X, Y).

?- inside(X, Y).

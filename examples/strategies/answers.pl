% Answers that cover each other, in an order that tells the four answer strategies apart.
:- table above/1.

above(X) :- X #> 5.
above(X) :- X #> 3.
above(X) :- X #> 4.

?- above(X).

% How far is each crossing of a town of 40 by 40 blocks from the crossing 0?
:- table within/2.
within(0, D) :- D #>= 0.
within(To, D) :- within(From, Before), street(From, To, Length), D #>= Before + Length.

street(From, To, Length) :-
    member(Step, [1, 40, -1, -40]),
    To is From + Step, To >= 0, To < 1600,
    Length is (From * From * 31 + To * 17) mod 101 + 1.

?- within(To, D).

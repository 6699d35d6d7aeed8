% The double_quotes flag that a program sets holds for its queries too, and can be read back.
:- set_prolog_flag(double_quotes, chars).
:- table beads//0.

beads --> "o".
beads --> beads, "-", beads.

twin([], []).
twin([C|Cs], [C|Ds]) :- twin(Cs, Ds).

%? twin("abc", L)
%  L = [a, b, c].
%? phrase(beads, "o-o-o")
%  true.
%? current_prolog_flag(double_quotes, Form)
%  Form = chars.
%? term_to_atom(A, '"ab"'), open_string('"c".', _S), read(_S, B)
%  A = [a, b], B = [c].
%? set_prolog_flag(double_quotes, codes), current_prolog_flag(double_quotes, Form), term_to_atom(A, '"a"')
%  Form = codes, A = [97].

% What the analyses know of control constructs, built-ins and the library.
%
% model(Goal, Body): analyse Body in place of Goal, whose arguments are distinct variables. Body must
% make all the calls that Goal can make, and claim only what stays true however far the arguments
% are bound later. Besides goals, ',' and ';', it can use:
%
%   '$alike'(A, B)             the terms have the same variables, length and size
%   '$same_variables'(A, B)    the terms have the same variables
%
% inert(Predicates): these call nothing, and nothing is known of what they bind.

model('$constant'(X), '$alike'(X, [])).
model('$ground'(X), '$same_variables'(X, [])).
model('$inside'(Part, Whole), '$same_variables'(Whole, Whole-Part)).

% Control. A cut or a condition only takes solutions away, so it is safe to let them all through.

model(false, fail).
model(throw(_), fail).
model(halt, fail).
model(halt(_), fail).
model('|'(A, B), (A ; B)).
model((If -> Then), (If, Then)).
model((If *-> Then), (If, Then)).
model(\+ G, (G, fail ; true)).
model(not(G), \+ G).
model(tnot(G), \+ G).
model(not_exists(G), \+ G).
model(sk_not(G), \+ G).
model(undefined, true).
model(call_delays(G, _), G).
model(call_residual_program(G, _), G).
model(once(G), G).
model(time(G), G).
model(ignore(G), (G ; true)).
model(limit(_, G), G).
model(call_nth(G, N), (G, '$constant'(N))).
model(catch(G, _, Recovery), (G ; Recovery)).
model(forall(G, Test), \+ (G, Test)).
model(assertion(G), \+ G).
model(_ ^ G, G).
model(_ : G, G).
model(with_output_to(_, G), G).
model(findall(_, G, _), \+ G).
model(findall(_, G, _, _), \+ G).
model(bagof(_, G, _), \+ G).
model(setof(_, G, _), \+ G).
model(aggregate_all(_, G, _), \+ G).
model(maplist(G, _), \+ call(G, _)).
model(maplist(G, A, B), (\+ call(G, _, _), '$same_length'(A, B))).
model(maplist(G, A, B, C), (\+ call(G, _, _, _), '$same_length'(A, B), '$same_length'(A, C))).
model(foldl(G, _, _, _), \+ call(G, _, _, _)).
model(include(G, A, B), (\+ call(G, _), '$split'(A, B, _))).
model(exclude(G, A, B), (\+ call(G, _), '$split'(A, B, _))).
model(partition(G, A, B, C), (\+ call(G, _), '$split'(A, B, C))).
model(predsort(G, _, _), \+ call(G, _, _, _)).

inert([true/0, otherwise/0, !/0, repeat/0]).

% Terms

model(A = B, '$alike'(A, B)).
model(A == B, '$alike'(A, B)).
model(unify_with_occurs_check(A, B), '$alike'(A, B)).
model(ground(X), '$ground'(X)).
model(atom(X), '$constant'(X)).
model(atomic(X), '$constant'(X)).
model(number(X), '$constant'(X)).
model(integer(X), '$constant'(X)).
model(float(X), '$constant'(X)).
model(rational(X), '$constant'(X)).
model(string(X), '$constant'(X)).
model(compare(Order, _, _), '$constant'(Order)).
model(functor(_, Name, Arity), ('$constant'(Name), '$constant'(Arity))).
model(arg(N, Term, Argument), ('$constant'(N), '$inside'(Argument, Term))).
model(Term =.. List, '$same_variables'(Term, List)).
model(term_variables(Term, Variables), '$same_variables'(Term, Variables)).
model(atom_length(A, N), '$ground'(A-N)).
model(atom_codes(A, B), '$ground'(A-B)).
model(atom_chars(A, B), '$ground'(A-B)).
model(char_code(A, B), '$ground'(A-B)).
model(number_codes(A, B), '$ground'(A-B)).
model(atom_number(A, B), '$ground'(A-B)).
model(atom_concat(A, B, C), '$ground'(A-B-C)).
model(atom_string(A, B), '$ground'(A-B)).
model(atomic_list_concat(A, B), '$ground'(A-B)).
model(atomic_list_concat(A, B, C), '$ground'(A-B-C)).

inert([var/1, nonvar/1, compound/1, callable/1, is_list/1, (\=)/2, (\==)/2, (@<)/2, (@=<)/2, (@>)/2,
       (@>=)/2, (=@=)/2, (\=@=)/2, dif/2, copy_term/2, subsumes_term/2, numbervars/3, must_be/2,
       sub_atom/5, number_chars/2, term_to_atom/2, string_concat/3, string_chars/2, string_codes/2,
       string_length/2, split_string/4, char_type/2, code_type/2, upcase_atom/2, gensym/2]).

% Arithmetic

model(X is E, ('$constant'(X), '$ground'(E))).
model(A =:= B, '$ground'(A-B)).
model(A =\= B, '$ground'(A-B)).
model(A < B, '$ground'(A-B)).
model(A =< B, '$ground'(A-B)).
model(A > B, '$ground'(A-B)).
model(A >= B, '$ground'(A-B)).
model(succ(A, B), ('$constant'(A), '$constant'(B))).
model(plus(A, B, C), ('$constant'(A), '$constant'(B), '$constant'(C))).
model(between(Low, High, X), ('$ground'(Low-High), '$constant'(X))).

% Lists

model(length(_, N), '$constant'(N)).
model(append(A, B, C), '$append'(A, B, C)).
model(member(X, List), '$alike'(List, [X|_])).
model(memberchk(X, List), '$alike'(List, [X|_])).
model(last(List, X), '$alike'(List, [X|_])).
model(select(X, List, Rest), '$alike'(List, [X|Rest])).
model(nth0(N, List, X), ('$constant'(N), '$alike'(List, [X|_]))).
model(nth1(N, List, X), ('$constant'(N), '$alike'(List, [X|_]))).
model(same_length(A, B), '$same_length'(A, B)).
model(reverse(A, B), '$alike'(A, B)).
model(permutation(A, B), '$alike'(A, B)).
model(msort(A, B), '$alike'(A, B)).
model(keysort(A, B), '$alike'(A, B)).
model(sort(A, B), ('$split'(A, B, _), '$same_variables'(A, B))).
model(sum_list(List, Sum), '$ground'(List-Sum)).
model(numlist(Low, High, List), '$ground'(Low-High-List)).

inert([append/2, nextto/3, selectchk/3, select/4, sort/4, max_list/2, min_list/2, sumlist/2,
       max_member/2, min_member/2, flatten/2, delete/3, subtract/3, intersection/3, union/3, subset/2,
       list_to_set/2, pairs_keys_values/3, pairs_keys/2, pairs_values/2, list_to_ord_set/2,
       ord_memberchk/2, ord_add_element/3, ord_union/3, ord_subtract/3, ord_subset/2, empty_assoc/1,
       get_assoc/3, put_assoc/4, list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2]).

'$append'([], List, List).
'$append'([X|A], B, [X|C]) :- '$append'(A, B, C).

'$same_length'([], []).
'$same_length'([_|A], [_|B]) :- '$same_length'(A, B).

'$split'([], [], []).
'$split'([X|A], [X|B], C) :- '$split'(A, B, C).
'$split'([X|A], B, [X|C]) :- '$split'(A, B, C).

% Side effects. What is asserted is accounted for where it is called.

inert([assert/1, asserta/1, assertz/1, retract/1, retractall/1, clause/2, nb_setval/2, nb_getval/2,
       abolish_all_tables/0, nl/0, nl/1, tab/1, write/1, write/2, writeln/1, writeln/2, writeq/1,
       print/1, write_canonical/1, write_term/2, portray_clause/1, put_char/1, format/1, format/2,
       format/3, read/1, read_term/2, get_char/1, flush_output/0, statistics/2, random/1,
       random_between/3, random_member/2]).

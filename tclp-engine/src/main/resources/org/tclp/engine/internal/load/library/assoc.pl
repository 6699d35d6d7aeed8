% Finite maps as AVL trees: t is empty, and t(Key, Value, Height, Left, Right) is a node.

empty_assoc(t).

is_assoc(Tree) :- nonvar(Tree), ( Tree = t -> true ; Tree = t(_, _, _, _, _) ).

checked(Tree) :- ( is_assoc(Tree) -> true ; must_be(nonvar, Tree), type_error(assoc, Tree) ).

get_assoc(Key, Tree, Value) :- checked(Tree), find(Tree, Key, Value).

find(t(Here, Found, _, Left, Right), Key, Value) :-
    compare(Order, Key, Here),
    (   Order = (=) -> Value = Found
    ;   Order = (<) -> find(Left, Key, Value)
    ;   find(Right, Key, Value)
    ).

put_assoc(Key, Tree, Value, Changed) :- checked(Tree), insert(Tree, Key, Value, Changed).

insert(t, Key, Value, t(Key, Value, 1, t, t)).
insert(t(K, V, Height, Left, Right), Key, Value, Tree) :-
    compare(Order, Key, K),
    (   Order = (=) -> Tree = t(K, Value, Height, Left, Right)
    ;   Order = (<) -> insert(Left, Key, Value, New), balance(K, V, New, Right, Tree)
    ;   insert(Right, Key, Value, New), balance(K, V, Left, New, Tree)
    ).

del_assoc(Key, t(K, V, _, Left, Right), Value, Tree) :-
    compare(Order, Key, K),
    (   Order = (<) -> del_assoc(Key, Left, Value, New), balance(K, V, New, Right, Tree)
    ;   Order = (>) -> del_assoc(Key, Right, Value, New), balance(K, V, Left, New, Tree)
    ;   Value = V,
        ( del_min_assoc(Right, K1, V1, New) -> balance(K1, V1, Left, New, Tree) ; Tree = Left )
    ).

del_min_assoc(t(K, V, _, Left, Right), Key, Value, Tree) :-
    (   Left = t -> Key-Value-Tree = K-V-Right
    ;   del_min_assoc(Left, Key, Value, New), balance(K, V, New, Right, Tree)
    ).

del_max_assoc(Tree, Key, Value, Rest) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Rest).

min_assoc(t(K, V, _, Left, _), Key, Value) :-
    ( Left = t -> Key-Value = K-V ; min_assoc(Left, Key, Value) ).

max_assoc(t(K, V, _, _, Right), Key, Value) :-
    ( Right = t -> Key-Value = K-V ; max_assoc(Right, Key, Value) ).

height(t, 0).
height(t(_, _, Height, _, _), Height).

node(Key, Value, Left, Right, t(Key, Value, Height, Left, Right)) :-
    height(Left, L), height(Right, R), Height is max(L, R) + 1.

% A node over two subtrees whose heights differ by at most two.
balance(Key, Value, Left, Right, Tree) :-
    height(Left, L), height(Right, R),
    (   L > R + 1 -> lift_left(Key, Value, Left, Right, Tree)
    ;   R > L + 1 -> lift_right(Key, Value, Left, Right, Tree)
    ;   node(Key, Value, Left, Right, Tree)
    ).

lift_left(Key, Value, t(K, V, _, Outer, Inner), Right, Tree) :-
    height(Outer, O), height(Inner, I),
    (   O >= I
    ->  node(Key, Value, Inner, Right, R), node(K, V, Outer, R, Tree)
    ;   Inner = t(K1, V1, _, A, B),
        node(K, V, Outer, A, L), node(Key, Value, B, Right, R), node(K1, V1, L, R, Tree)
    ).

lift_right(Key, Value, Left, t(K, V, _, Inner, Outer), Tree) :-
    height(Outer, O), height(Inner, I),
    (   O >= I
    ->  node(Key, Value, Left, Inner, L), node(K, V, L, Outer, Tree)
    ;   Inner = t(K1, V1, _, A, B),
        node(Key, Value, Left, A, L), node(K, V, B, Outer, R), node(K1, V1, L, R, Tree)
    ).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    sort(1, @<, Sorted, Unique),
    ( same_length(Sorted, Unique) -> true ; domain_error(unique_key_pairs, Pairs) ),
    length(Sorted, Size),
    build(Size, Sorted, [], Tree).

ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

build(0, Rest, Rest, t) :- !.
build(Size, Pairs, Rest, Tree) :-
    Before is Size // 2,
    After is Size - Before - 1,
    build(Before, Pairs, [Key-Value|Others], Left),
    build(After, Others, Rest, Right),
    node(Key, Value, Left, Right, Tree).

assoc_to_list(Tree, Pairs) :- checked(Tree), in_order(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

in_order(t, Rest, Rest).
in_order(t(Key, Value, _, Left, Right), Pairs, Rest) :-
    in_order(Left, Pairs, [Key-Value|Others]),
    in_order(Right, Others, Rest).

map_assoc(Goal, Tree) :- assoc_to_values(Tree, Values), maplist(Goal, Values).

map_assoc(_, t, t).
map_assoc(Goal, t(Key, Value, Height, Left, Right), t(Key, New, Height, NewLeft, NewRight)) :-
    map_assoc(Goal, Left, NewLeft),
    call(Goal, Value, New),
    map_assoc(Goal, Right, NewRight).

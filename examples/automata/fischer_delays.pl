:- include(fischer).
processes(2).
parameter(a).
parameter(b).
write_within(a).
check_after(b).

?- reachable([at(p(1), critical), at(p(2), critical)], [a = Write, b = Check]).

:- include(fischer).
processes(5).
write_within(2).
check_after(2).

?- clash(_Clash), reachable(_Clash).

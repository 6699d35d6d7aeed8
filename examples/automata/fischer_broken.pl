:- include(fischer).
processes(2).
write_within(3).
check_after(2).

?- clash(_Clash), run_to(_Clash, _Run), member(Time-Moves, _Run).

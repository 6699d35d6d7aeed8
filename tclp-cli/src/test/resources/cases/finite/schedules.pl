% Work that cannot fit is refused without a search.
:- use_module(library(clpfd)).

jobs(Count, Limit, Deadline, Ends) :-
    length(Ends, Count), Ends ins 2..Deadline, maplist(job, Ends, Tasks), cumulative(Tasks, [limit(Limit)]).

job(End, task(_, 2, End, 1, _)).

%? \+ jobs(20, 1, 39, _), \+ jobs(20, 2, 19, _)
%  true.
%? jobs(4, 2, 4, Ends), once(label(Ends))
%  Ends = [2, 2, 4, 4].
%? jobs(2, 1, sup, [2, End])
%  count: 1
%? jobs(0, 1, 2, Ends)
%  Ends = [].

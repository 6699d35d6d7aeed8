% A domain never answers from facts that the query has changed since.
:- domain(lattice).
:- dynamic instance/2.
subclass(car, vehicle).

%? assertz(instance(z, car)), z isa vehicle
%  true.
%? _ isa car, assertz(instance(z, car)), z isa vehicle
%  exit: 1
%  says: changed while

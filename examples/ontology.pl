% What does it cost to bring a vehicle into town? Rules about classes and numbers share one table.
:- domain([rational, lattice]).
:- table toll/3.

subclass(car, motor_vehicle).
subclass(lorry, motor_vehicle).
subclass(motor_vehicle, vehicle).
subclass(bicycle, vehicle).
subclass(bicycle, emission_free).
subclass(electric_car, car).
subclass(electric_car, emission_free).
subclass(van, lorry).

disjoint(bicycle, motor_vehicle).
disjoint(car, lorry).

instance(taxi7, electric_car).
instance(mover, van).
instance(tandem, bicycle).

% toll(Vehicle, Tonnes, Paid): that payment is enough for the vehicle at that weight.
toll(V, Tonnes, Paid) :- V isa electric_car, Tonnes #=< 2, Paid #>= 1.
toll(V, Tonnes, Paid) :- V isa van, Tonnes #=< 3, Paid #>= 12.
toll(V, Tonnes, Paid) :- V isa emission_free, Tonnes #=< 3, Paid #>= 0.
toll(V, Tonnes, Paid) :- V isa motor_vehicle, Paid #>= 4*Tonnes.
toll(taxi7, 2, 5).

?- toll(V, Tonnes, Paid).

; The tank of tank.smt2, with the false claim that it is never empty again.
;
;   ./tclp horn examples/tank-runs-dry.smt2 --trace
(set-logic HORN)
(declare-fun tank (Int Int) Bool) ; minutes, litres
(assert (tank 0 0))
(assert (forall ((t Int) (v Int))
  (=> (tank t v) (tank (+ t 1) (ite (< t 250000) (+ v 4) (ite (> v 0) (- v 2) v))))))
(assert (forall ((t Int) (v Int))
  (=> (and (tank t v) (> t 0)) (> v 0))))
(check-sat)

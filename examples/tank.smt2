; A tank gains 4 litres a minute for its first 250000 minutes, and then loses 2 a minute while it
; has any. Can it hold an odd number of litres, or more than a million, or less than none?
;
;   ./tclp horn examples/tank.smt2 --model
(set-logic HORN)
(declare-fun tank (Int Int) Bool) ; minutes, litres
(assert (tank 0 0))
(assert (forall ((t Int) (v Int))
  (=> (tank t v) (tank (+ t 1) (ite (< t 250000) (+ v 4) (ite (> v 0) (- v 2) v))))))
(assert (forall ((t Int) (v Int))
  (=> (tank t v) (and (= (mod v 2) 0) (<= 0 v 1000000)))))
(check-sat)

; A cycle of three steps, a billion times, beside a sum that does not matter.
(set-logic HORN)
(declare-fun p (Int Int Int) Bool)
(assert (p 0 0 0))
(assert (forall ((x Int) (y Int) (sum Int))
  (=> (p x y sum) (p (+ x 1) (ite (= (mod x 3) 0) (+ y 5) (- y 1)) (+ sum x)))))
(assert (forall ((x Int) (y Int) (sum Int)) (=> (and (p x y sum) (= x 3000000001)) (< y x))))
(check-sat)

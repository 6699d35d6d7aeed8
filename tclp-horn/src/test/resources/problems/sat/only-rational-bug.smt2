; Over the rationals x = y = 1/2 would reach the query.
(set-logic HORN)
(declare-fun p (Int Int) Bool)
(assert (forall ((x Int)) (p x x)))
(assert (forall ((x Int) (y Int)) (=> (p x y) (p (+ x 1) (+ y 1)))))
(assert (forall ((x Int) (y Int)) (=> (and (p x y) (= (+ x y) 1)) false)))
(check-sat)

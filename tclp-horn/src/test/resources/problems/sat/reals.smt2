; Strict bounds over the reals.
(set-logic HORN)
(declare-fun p (Real) Bool)
(assert (p 0.0))
(assert (forall ((x Real)) (=> (p x) (p (/ (+ x 1.0) 2.0)))))
(assert (forall ((x Real)) (=> (p x) (and (>= x 0.0) (< x 1.5)))))
(check-sat)

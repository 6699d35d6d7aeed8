; In SMT-LIB the remainder is never negative.
(set-logic HORN)
(declare-fun p (Int) Bool)
(assert (p 0))
(assert (forall ((x Int)) (=> (p x) (p (- x 1)))))
(assert (forall ((x Int)) (=> (and (p x) (= (div x (- 7)) 1000) (= (mod x (- 7)) 3)) false)))
(check-sat)

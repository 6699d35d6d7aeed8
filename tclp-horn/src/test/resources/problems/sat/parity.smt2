; Needs a congruence: the odd branch is dead.
(set-logic HORN)
(declare-fun p (Int Int) Bool)
(assert (p 0 0))
(assert (forall ((x Int) (y Int) (k Int))
  (=> (p x y) (p (+ x (* 2 k)) (ite (= (mod x 2) 1) (+ y 1) y)))))
(assert (forall ((x Int) (y Int)) (=> (p x y) (= y 0))))
(check-sat)

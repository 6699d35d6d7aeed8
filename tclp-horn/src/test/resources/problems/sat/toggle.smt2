; Needs a split by a Boolean.
(set-logic HORN)
(declare-fun p (Bool Int Int) Bool)
(assert (p true 0 0))
(assert (forall ((b Bool) (x Int) (y Int) (d Int))
  (=> (and (p b x y) (> d 0)) (p (not b) (ite b (+ x d) x) (ite b y x)))))
(assert (forall ((b Bool) (x Int) (y Int)) (=> (p b x y) (= b (= x y)))))
(check-sat)

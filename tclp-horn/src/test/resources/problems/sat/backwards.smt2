; The set that leads to the query is convex; the reachable set is not.
(set-logic HORN)
(declare-fun p (Int Int) Bool)
(assert (forall ((x Int) (y Int)) (=> (distinct x y) (p x y))))
(assert (forall ((x Int) (y Int) (d Int)) (=> (p x y) (p (+ x d) (+ y d)))))
(assert (forall ((x Int)) (not (p x x))))
(check-sat)

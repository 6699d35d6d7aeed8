; Two calls in one body: a tree has one more leaf than it has forks.
(set-logic HORN)
(declare-fun tree (Int Int) Bool)
(assert (tree 1 0))
(assert (forall ((a Int) (f Int) (b Int) (g Int))
  (=> (and (tree a f) (tree b g)) (tree (+ a b) (+ f g 1)))))
(assert (forall ((a Int) (f Int)) (=> (and (tree a f) (distinct a (+ f 1))) false)))
(check-sat)

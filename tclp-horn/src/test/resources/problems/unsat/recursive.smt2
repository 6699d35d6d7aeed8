; Two calls in one body: the ninth Fibonacci number.
(set-logic HORN)
(declare-fun fib (Int Int) Bool)
(assert (and (fib 0 0) (fib 1 1)))
(assert (forall ((n Int) (a Int) (b Int))
  (=> (and (fib n a) (fib (+ n 1) b)) (fib (+ n 2) (+ a b)))))
(assert (not (fib 9 34)))
(check-sat)

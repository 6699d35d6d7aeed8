; Real strides, a Boolean, and an integer part.
(set-logic HORN)
(declare-fun p (Real Bool) Bool)
(assert (p 0.0 false))
(assert (forall ((x Real) (b Bool)) (=> (p x b) (p (+ x 0.125) (xor b true)))))
(assert (forall ((x Real) (b Bool)) (=> (and (p x b) b) (< (to_int x) 50000))))
(check-sat)

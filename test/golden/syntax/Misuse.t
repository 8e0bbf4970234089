module Misuse where

between a b c = a < b < c

mixed f g h = f @ g ° h

scale = (* 2 + 1)

predecessor (n + 1) = n

unwrap (just x) = x

Prelude.size = 3

(&&) a b = a

annotated = (negate :: Int -> Int)

len [] = 0
len x:xs = 1 + len xs

import Prelude

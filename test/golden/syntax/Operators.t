module Operators where

a +++ b = a + b
a *** b = a * b
(f <.> g) x = f (g x)

main = unlines
  [ show (1 + 2 * 3 ^ 2, -3 ^ 2, 2 * -3, 10 - 3 - 2, 2 ^ 3 ^ 2)
  , show (1 +++ 2 *** 3, 7 `div` 2 * 2, not $ True && False)
  , show (map (`div` 2) [4, 6], map (10 -) [1], (negate <.> abs) 3, (negate@abs) 3)
  , show (0x2A, 0o52, 4294967297, 7E3, 1.5e-1)
  , show (map ord "\65\x41\o101\^A\SOH\SO\&H\DEL\
                  \!")
  ]

-- The operand of a section is worked out once. Otherwise this would take 3^40 steps.
module SharedSection where

level :: Int -> Int
level 0 = 1
level n = sum (map (+ level (n - 1)) [1, 2, 3]) `mod` 1000

main = level 40

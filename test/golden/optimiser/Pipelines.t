module Pipelines where

-- It walks the rest of its list twice, so the list must stay shared.
subsets :: [Int] -> Int
subsets []       = 1
subsets (_ : xs) = subsets xs + subsets xs

top :: Int
top = 2147483647

main = ( sum (zipWith (*) [1 .. 4] (filter odd [1 .. 20]))
       , take 3 (map (+ 1) (takeWhile (< 9) [2, 4 .. 20]))
       , subsets (map negate [1 .. 5])
       , length [top - 2 .. top] + length [top - 3, top - 1 .. top] + length [5 .. 1]
       , reverse [c | n <- [3, 2 .. 1], c <- replicate n 'x' ++ show n] )

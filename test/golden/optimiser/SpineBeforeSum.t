-- In lazy mode the end of the list fails before the accumulator is needed.
module SpineBeforeSum where

total :: Int -> [Int] -> Int
total sofar []       = sofar
total sofar (x : xs) = total (sofar + 10 `div` x) xs

main = show (total 0 (1 : 0 : error "no end"))

-- test: strict
shares :: Int -> [Int]
shares n = if n > 9 then [] else 100 `div` n : shares (n + 1)

total :: Int -> [Int] -> Int
total sofar []       = sofar
total sofar (x : xs) = total (sofar + x) xs

main = show (total 0 (shares 1))

-- test: lazy
-- The second step fails, but the loop reaches the end of its list before it needs any step.
total :: Int -> [Int] -> Int
total z []       = z
total z (x : xs) = total (z + 100 `div` x) xs

main = total (total 0 [1, 2]) (5 : 0 : 4 : tail (drop 9 (replicate 9 1)))

-- test: lazy
-- Each step looks at its element before the total, so the last bad element is the one to be reported.
total :: Int -> [Int] -> Int
total z []       = z
total z (x : xs) = total (100 `div` x + z) xs

main = total (total 0 [1, 2]) ([5, 0, 4] ++ [head (drop 9 (replicate 9 1)), 2])

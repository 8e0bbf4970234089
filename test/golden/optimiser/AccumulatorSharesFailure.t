-- test: lazy
-- `first` fails in an inner loop and `second` in an outer one. The list then needs `first` again, and only that counts.
total :: Int -> [Int] -> Int
total z []       = z
total z (x : xs) = total (z + 100 `div` x) xs

main = total 0 (total 0 (first : 1 : second) : 1 : if first > 0 then [1] else [2])
  where
    first  = head (drop 9 (replicate 9 1))
    second = tail (drop 8 (replicate 8 1))

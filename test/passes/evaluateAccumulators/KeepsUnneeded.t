-- The loop may end without its total.
checksum :: Int -> [Int] -> Int
checksum total []       = total
checksum total (x : xs) = if x < 0 then 0 else checksum (total + 100 `div` x) xs

main = checksum 0 (reverse (replicate 9 (-2) ++ [0]) ++ [1])

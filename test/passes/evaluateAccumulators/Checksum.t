-- Both the list and the division could fail, so `total` may not simply be made strict.
checksum :: Int -> [Int] -> Int
checksum total []       = total
checksum total (x : xs) = checksum (total + 100 `div` x) xs

main = checksum 0 (reverse (replicate 9 2))

only :: [Int] -> Int
only [n] = n

main = show (only (cycle [10, 20]))

share :: Int -> Int -> Int
share sweets children = sweets `mod` children

main = "left over: " ++ show (share 12 0)

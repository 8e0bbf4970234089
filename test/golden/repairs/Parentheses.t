-- test: check
rest :: [Int] -> Int
rest xs = length tail xs

most :: [Int] -> [Int]
most xs = take length xs - 1 xs

main = putStrLn "sum: " ++ show 3

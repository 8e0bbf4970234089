beyond :: Int -> [Int] -> [Int]
beyond _ [] = []
beyond n (x : xs) = if x == n then xs else beyond n xs

main = if null (beyond 2 [1, 2, 3]) then "last" else "not last"

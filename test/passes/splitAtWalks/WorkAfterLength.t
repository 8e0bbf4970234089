-- The addition moves to a function that is not given the list.
longer :: Int -> [Int] -> Int
longer n xs = n + length xs

main = sum (zipWith longer [1, 2] [[1 .. 3], [1 .. 4]])

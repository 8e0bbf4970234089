cheapest :: Int -> Int -> Int
cheapest 0 _ = 0
cheapest n step = minimum [n, cheapest (n - 1) step, step * n]

main = show (cheapest 5 2)

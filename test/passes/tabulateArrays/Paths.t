paths :: Array Int
paths = array [count i j | i <- [0 .. 2], j <- [0 .. 2]]

count :: Int -> Int -> Int
count 0 _ = 1
count _ 0 = 1
count i j = paths!(3 * i + j - 3) + paths!(3 * i + j - 1)

main = show (paths!8)

-- Once it has been inlined, nothing needs `square`.
square :: Int -> Int
square x = x * x

main = show (square 3)

-- test: check
gap :: Int -> Int -> Int
gap (a, b) = a - b

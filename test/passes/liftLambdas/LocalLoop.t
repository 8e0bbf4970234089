-- The loop takes its free variable `n` as a parameter.
countTo :: Int -> Int
countTo n = go 0 where go i = if i >= n then i else go (i + 1)

main = show (countTo (countTo 3))

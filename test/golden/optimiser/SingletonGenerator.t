half :: Int -> Maybe Int
half n = if even n then Just (n `div` 2) else Nothing

main = show ([(n, h) | n <- [1 .. 6], Just h <- [half n]], [y | x <- [3], y <- [x + 1], _ <- "ab"])

-- test: lazy
-- Speculation must not compute squares that nobody needs.
squares :: Int -> Integer -> Int
squares 0 _ = 0
squares n x = if n < 0 then fromIntegral x else squares (n - 1) (x * x)

main = squares 100 3

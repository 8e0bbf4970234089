-- `y` is used once, but inside a function that may be called many times. It stays outside.
slow :: Int -> Int
slow n = if n > 0 then slow (n - 1) + 1 else 0

adders :: Int -> [Int -> Int]
adders n = let y = slow n in (\x -> x + y) : adders (n + 1)

main = case adders 1 of add : _ -> show (add 2)

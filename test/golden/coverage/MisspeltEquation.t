-- test: check
total :: [Int] -> Int
total []       = 0
totla (x : xs) = x + total xs

-- These two are alike, but each has a caller.
first1 (x : _) = x
first2 (_ : x : _) = x

main = total [first1 [1], first2 [1, 2]]

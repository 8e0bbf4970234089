-- test: strict
-- Strict mode makes the whole list first, and a failure must come before the consumer starts.
shares :: Int -> [Int]
shares n = if n == 0 then [] else 10 `div` n : shares (n - 1)

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + x) xs

main = show (total 0 (shares 5))

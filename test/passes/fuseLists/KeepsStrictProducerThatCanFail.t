-- test: strict
-- Strict mode makes the whole list first, and its failure must come before any of the consumer.
shares :: Int -> [Int]
shares n = if n == 0 then [] else 10 `div` n : shares (n - 1)

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + 100 `div` x) xs

main = show (total 0 (shares 5))

-- Lazy mode runs the two loops in step anyway, so a failure would come at the same point.
shares :: Int -> [Int]
shares n = if n == 0 then [] else 10 `div` n : shares (n - 1)

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + x) xs

main = show (total 0 (shares 5))

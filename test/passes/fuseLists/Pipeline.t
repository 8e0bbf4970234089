-- Three loops become one, which builds no list.
upTo :: Int -> Int -> [Int]
upTo n end = if n > end then [] else n : upTo (n + 1) end

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + x) xs

doubled :: [Int] -> [Int]
doubled []       = []
doubled (x : xs) = x * 2 : doubled xs

main = show (total 0 (doubled (upTo 1 100)))

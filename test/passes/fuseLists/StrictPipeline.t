-- test: strict
-- The producer cannot fail and the consumer reads all of it, so strict mode may fuse them too.
upTo :: Int -> Int -> [Int]
upTo n end = if n > end then [] else n : upTo (n + 1) end

total :: Int -> [Int] -> Int
total a []       = a
total a (x : xs) = total (a + x) xs

main = show (total 0 (upTo 1 100))

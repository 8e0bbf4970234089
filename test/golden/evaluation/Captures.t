-- Closures and thunks made in a loop keep the variables of their own turn, however many there are.
gather :: Int -> Int -> Int -> Int -> Int -> [Int -> Int] -> [Int -> Int]
gather 0 _ _ _ _ fs = fs
gather n a b c d fs = gather (n - 1) b c d a ((\x -> x + 10000 * n + 1000 * a + 100 * b + 10 * c + d) : fs)

main = show [f 0 | f <- gather 3 1 2 3 4 []]

-- The closure is built by `table`, but `main` calls it.
table :: [Int -> Int]
table = [\n -> n + length steps]

steps :: [Int -> Int]
steps = (+ 1) : table

main = show (head table 40)

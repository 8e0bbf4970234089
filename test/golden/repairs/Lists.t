-- test: check
backwards :: [a] -> [a]
backwards [] = []
backwards (x : xs) = backwards xs : x

twice :: [Int] -> [Int]
twice xs = xs : xs

-- The doubled numbers are made straight in front of the rest.
doubled :: [Int] -> [Int] -> [Int]
doubled xs rest = map (* 2) xs ++ rest

main = doubled (doubled (replicate 9 1) [2]) [3]

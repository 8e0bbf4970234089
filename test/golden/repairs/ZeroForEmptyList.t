evens :: [Int] -> [Int]
evens [] = 0
evens (x : xs) = if even x then x : evens xs else evens xs

main = print (evens [1, 2, 3, 4])

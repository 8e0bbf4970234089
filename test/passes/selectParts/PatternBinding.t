-- Neither half is selected later, when that would keep the other.
evens :: [Int] -> ([Int], [Int])
evens (x : xs) | x `mod` 2 == 0 = (x : front, rest)
  where (front, rest) = evens xs
evens xs = ([], xs)

main = head (fst (evens [2, 4, 5]))

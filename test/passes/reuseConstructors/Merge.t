merge :: [Int] -> [Int] -> [Int]
merge (x : xs) (y : ys)
  | x <= y    = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys
merge [] ys = ys
merge xs _  = xs

main = merge [1, 4] [2, 3]

first :: (Int, Int, Int) -> Int
first (a, _) = a

total :: [Int] -> Int
total []       = 0
total [n : ns] = n + total ns

isZero :: Float -> Bool
isZero 0 = True
isZero _ = False

orElse m = case m of
  Just x -> x
  []     -> 'c'

letters = [c | c <- 'a']

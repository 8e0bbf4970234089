-- No order works, but the streams do work as parts of `hamming`.
merge :: [Int] -> [Int] -> [Int]
merge (x : xs) (y : ys)
  | x < y     = x : merge xs (y : ys)
  | x > y     = y : merge (x : xs) ys
  | otherwise = x : merge xs ys
merge xs ys   = xs ++ ys

hamming = 1 : merge twos (merge threes fives)
twos    = map (* 2) hamming
threes  = map (* 3) hamming
fives   = map (* 5) hamming

main = take 10 hamming

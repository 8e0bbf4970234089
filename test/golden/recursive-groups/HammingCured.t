-- test: lazy
-- The two cures that the hint in Hamming.out gives.
merge :: [Int] -> [Int] -> [Int]
merge (x : xs) (y : ys)
  | x < y     = x : merge xs (y : ys)
  | x > y     = y : merge (x : xs) ys
  | otherwise = x : merge xs ys
merge xs ys   = xs ++ ys

nested = 1 : merge twos (merge threes fives)
  where twos   = map (* 2) nested
        threes = map (* 3) nested
        fives  = map (* 5) nested

called    = 1 : merge (twos ()) (merge (threes ()) (fives ()))
twos ()   = map (* 2) called
threes () = map (* 3) called
fives ()  = map (* 5) called

main = (take 10 nested, take 10 called)

-- An endless list that is defined in terms of itself. Laziness computes just the part that is used.
-- test: lazy
module Primes where

primes :: [Int]
primes = 2 : filter isPrime [3, 5 ..]

isPrime :: Int -> Bool
isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) primes)

twins :: [(Int, Int)]
twins = [(p, q) | (p, q) <- zip primes (tail primes), q - p == 2]

main = unlines
  [ "The first primes:   " ++ show (take 10 primes)
  , "The thousandth:     " ++ show (primes !! 999)
  , "Twins beyond 1,000: " ++ show (take 3 (dropWhile (\(p, _) -> p < 1000) twins))
  ]

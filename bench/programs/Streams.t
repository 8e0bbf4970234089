-- Endless lists that feed on themselves: primes by trial division, and a merge of multiples.
-- bench: lazy
module Streams where

primes :: [Int]
primes = 2 : filter isPrime [3, 5 ..]

isPrime :: Int -> Bool
isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) primes)

merge :: [Int] -> [Int] -> [Int]
merge (x : xs) (y : ys)
  | x < y     = x : merge xs (y : ys)
  | x > y     = y : merge (x : xs) ys
  | otherwise = x : merge xs ys
merge xs ys = xs ++ ys

multiples :: Int -> [Int]
multiples n = iterate (+ n) n

checksum :: [Int] -> Int
checksum = foldl' (\h n -> (h * 31 + n) `mod` 1000003) 0

main = show (checksum (take 50000 primes)) ++ " "
    ++ show (checksum (take 2000000 (merge (multiples 3) (merge (multiples 5) (multiples 7)))))

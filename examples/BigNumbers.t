-- Puzzles whose numbers outgrow a machine word.
module BigNumbers where

import Data.Char

digitSum :: Integer -> Int
digitSum = sum @ map digitToInt @ show

fibonacci :: Int -> Integer
fibonacci n = fst (foldl' (\(a, b) _ -> (b, a + b)) (0, 1) [1 .. n])

-- The Lucas-Lehmer test: for an odd prime p, is 2^p - 1 prime too?
isMersenne :: Int -> Bool
isMersenne p = foldl' (\s _ -> (s * s - 2) `mod` m) 4 [3 .. p] == 0
  where m :: Integer
        m = 2 ^ p - 1

isPrime :: Int -> Bool
isPrime n = n > 1 && all (\d -> n `mod` d /= 0) (takeWhile (\d -> d * d <= n) [2 .. n])

-- The square root, rounded down, by Newton's method.
wholeRoot :: Integer -> Integer
wholeRoot 0 = 0
wholeRoot n = until (\x -> x * x <= n) (\x -> (x + n `div` x) `div` 2) n

main = do
  putStrLn ("The digits of 100! add up to " ++ show (digitSum (product [1 .. 100])))
  putStrLn ("Fibonacci number 200 is " ++ show (fibonacci 200))
  putStrLn
    ("2^p - 1 is prime for these odd p: " ++ show [p | p <- [3 .. 130], isPrime p, isMersenne p])
  putStrLn ("The root of 2 is 1." ++ tail (show (wholeRoot (2 * 10 ^ 100))))

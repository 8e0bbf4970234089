-- An overloaded merge sort and quicksort on lists of pairs.
module Main (main) where

import Data.List (foldl')

mergeSort :: Ord a => [a] -> [a]
mergeSort []  = []
mergeSort [x] = [x]
mergeSort xs  = merge (mergeSort (take half xs)) (mergeSort (drop half xs))
  where half = length xs `div` 2

merge :: Ord a => [a] -> [a] -> [a]
merge (x : xs) (y : ys)
  | x <= y    = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys
merge xs ys = xs ++ ys

quickSort :: Ord a => [a] -> [a]
quickSort []       = []
quickSort (x : xs) = quickSort [y | y <- xs, y < x] ++ x : quickSort [y | y <- xs, y >= x]

pairs :: Int -> Int -> [(Int, Int)]
pairs 0 _    = []
pairs n seed = (seed `mod` 100, seed) : pairs (n - 1) ((seed * 1103 + 12345) `mod` 1000003)

checksum :: Int -> [(Int, Int)] -> Int
checksum = foldl' (\h (a, b) -> (h * 31 + a + b) `mod` 1000003)

main :: IO ()
main = putStrLn $ show (foldl' (\h seed -> checksum (checksum h (mergeSort (pairs 2000 seed))) (quickSort (pairs 2000 h))) 1 [1 .. 200])

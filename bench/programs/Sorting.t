-- An overloaded merge sort and quicksort on lists of pairs.
module Sorting where

mergeSort :: [a] -> [a] \\ Ord a
mergeSort []  = []
mergeSort [x] = [x]
mergeSort xs  = merge (mergeSort (take half xs)) (mergeSort (drop half xs))
  where half = length xs `div` 2

merge :: [a] -> [a] -> [a] \\ Ord a
merge (x : xs) (y : ys)
  | x <= y    = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys
merge xs ys = xs ++ ys

quickSort :: [a] -> [a] \\ Ord a
quickSort []       = []
quickSort (x : xs) = quickSort [y | y <- xs, y < x] ++ x : quickSort [y | y <- xs, y >= x]

pairs :: Int -> Int -> [(Int, Int)]
pairs 0 _    = []
pairs n seed = (seed `mod` 100, seed) : pairs (n - 1) ((seed * 1103 + 12345) `mod` 1000003)

checksum :: Int -> [(Int, Int)] -> Int
checksum = foldl' (\h (a, b) -> (h * 31 + a + b) `mod` 1000003)

main = show (foldl' (\h seed -> checksum (checksum h (mergeSort (pairs 2000 seed))) (quickSort (pairs 2000 h))) 1 [1 .. 200])

-- test: lazy
-- Lists and text are made ahead in chunks once a loop has warmed up. What lies past the demand must never show.
module Chunks where

import Data.Char

countdown :: Int -> [Int]
countdown n = 1000 `div` n : countdown (n - 1)

spin :: Int -> Int
spin n = spin (n + 1)

label :: Int -> String
label n = "item " ++ show n ++ if n `mod` 97 == 0 then error "too far" else ";"

data Tree = Node Tree Int Tree

grow :: Int -> Tree
grow n = Node (grow (2 * n `mod` 1009)) n (grow ((2 * n + 1) `mod` 1009))

follow :: Int -> Tree -> Int
follow 0 (Node _ n _) = n
follow k (Node l n r) = follow (k - 1) (if n `mod` 3 == 0 then l else r)

main = unlines
  [ show (sum [sum (take n (countdown n)) | n <- [1 .. 600]])
  , show (sum [length (map (\k -> if k == n then spin 0 else k) [1 .. n]) | n <- [1 .. 600]])
  , show (sum [length (take 6 (label n)) | n <- [1 .. 5000]])
  , show (sum [length (fst (span isDigit (show n ++ "." ++ label (97 * n)))) | n <- [1 .. 5000]])
  , show (sum [length (head (words (label n))) | n <- [1 .. 5000]])
  , show (sum [follow 200 (grow n) | n <- [1 .. 500]])
  , show (head (sort [(1, 0), (2, error "never compared"), (0, 0), (2, error "nor this")]))
  ]

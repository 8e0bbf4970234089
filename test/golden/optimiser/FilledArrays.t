-- The loops that build the list of an `array` put their elements straight into it.
module FilledArrays where

import Data.Array

evens, odds :: Int -> [Int] -> [Int]
evens 0 rest = rest
evens n rest = n : odds (n - 1) rest
odds 0 rest  = rest
odds n rest  = negate n : evens (n - 1) rest

triangle :: Int -> Array (Array Int)
triangle n = array [array [i * j | j <- [1 .. i], j /= 2] | i <- [0 .. n]]

main = unlines
  [ show (triangle 4)
  , show (array (evens 5 [100, 200]))
  , show (evens 2 [])
  , show (generate 4 (\i -> i * i), generate 0 (\i -> i + 1))
  , show (array [(i, c) | i <- [1 .. 2 :: Int], c <- "ab"])
  , show (size (array (evens 500 [])))
  ]

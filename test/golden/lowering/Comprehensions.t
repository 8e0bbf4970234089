module Comprehensions where

main = ( [(x, y) | Just x <- [Just 1, Nothing, Just 3], let top = x + 1, y <- [x .. top], y /= 2]
       , [c | word <- ["ab", "", "c"], c <- word]
       , [1 | False] )

module Indentation where

sign n
| n < 0 = "negative"

area w h =
w * h

volume n = width * depth
  where width = n
         depth = n + 1

surface n = width * depth
  where width = n
       depth = n + 1

name b = case b of
True -> "yes"

size b = case b of
  True -> 1
   False -> 0

double :: Int -> Int
 double n = 2 * n

total = let a = 1
            b = 2
            in a + b

primes = [2, 3,
5, 7]

data Colour = Red
| Green

first = 1
  data Late = Late

tabbed n = a + b
  where
	a = n
    b = n

module Unfinished where

area w h = (w * (h + 1)

sign n = if n < 0 then "negative"

parity n = if even n "even" else "odd"

name b = case b
  True -> "yes"

total = let a = 1

pair = (1, 2]

extra = (1 + 2))

show (area 1 2)

sum3 a b = a + b +

twice = \f x f (f x)

half :: Int ->

origin = Point {x = 0, y = 0

after1 = 1 else 2

pick b = case b of
  True -> 1
  False

ending =

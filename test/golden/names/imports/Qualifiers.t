module Qualifiers where

import Shapes

filter = 10

main = show
  [ area ({radius = 2})
  , Squares.area unit
  , size ({radius = 5})
  , sum [Circles.Circle {radius = 1}]
  , Prelude.sum (Prelude.filter even [1 .. Qualifiers.filter])
  , (Circle {Circles.radius = 4}).Circles.radius
  ]

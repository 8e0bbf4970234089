module Hidden where

import Shapes

big = square 10
side = unit.side
forged = Squares.Square {side = 1}
four = Squares.squared 2
passedOn = Shapes.area
misspelt = Circle.area
unloaded = Data.Set.empty

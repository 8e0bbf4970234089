module Clashes where

import Circles
import Squares

main = show (area (square 2))

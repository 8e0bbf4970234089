module Shapes where

import Circles
use Squares

unit = Squares.square 1

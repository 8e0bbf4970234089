module Squares where

  Square :: *
  square :: Int -> Square

  area :: Square -> Int
  area s = squared s.side

private

  struct Square where
    side :: Int

  square side = Square {..}

  squared n = n * n

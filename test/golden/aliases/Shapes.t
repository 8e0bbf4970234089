module Shapes where

infixr 5 <+>

struct Size where
  width :: Int

data Shape = Dot | Box Size

a <+> b = a - b :: Int

empty = Dot

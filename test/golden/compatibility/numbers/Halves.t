module Halves where

typeclass Labelled a where
  label :: a -> String

shownHalf n = show (n `div` 2)
listedHalf n = show [[n `div` 2]]
labelledThird x = label (x / 3)

private

instance labelledFloat :: Labelled Float where
  label x = "about " ++ show (round x)

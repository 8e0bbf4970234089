module Toolkit where

data Integer = Big [Int]

typeclass Alternative a where
  none  :: a
  (<|>) :: a -> a -> a

instance alternativeInt :: Alternative Int where
  none    = 0
  a <|> b = a - b

instance parseFloat :: Parse Float where
  parse _ = Left "not supported"

print :: Integer -> String
print (Big digits) = concatMap show digits

when a b = a + b

findMin = "Toolkit's findMin"

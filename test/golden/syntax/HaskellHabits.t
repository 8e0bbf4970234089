module HaskellHabits (main) where

import qualified Prelude as P
import Prelude (map)


member :: Eq a => a -> [a] -> Bool
member x = any (== x)

describe :: (Show a, Ord a) => a -> String
describe x = show x

class Eq a => Shape a where
  area :: a -> Float

instance Show a => Show (Tree a) where
  show _ = "tree"

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord)

newtype Age = Age Int

data Person = Person {name :: String, age :: Age}


typeclass Named a where
  label :: a -> String
  label _ = "thing"

identity :: forall a. a -> a

main = describe (member (Age 1) []) ++ show (area 1, Node Leaf 1 Leaf)

deriving instance Ord Age

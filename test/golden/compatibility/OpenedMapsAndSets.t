-- What maps and sets have gained takes no name from the Prelude or from timberc's list library, and
-- `Set` is still a type that takes instances.
import Data.Set
import Data.Functional.List

typeclass Container f where
  count :: f a -> Int

instance containerSet :: Container Set where
  count = Data.Set.size

instance showLetters :: Show (Set Char) where
  show s = toList s

small :: Data.Set.Set Int
small = fromList [2, 1]

main = unlines
  [ show (foldr (+) 0 [1, 2], foldl (-) 0 [1, 2], foldl' (*) 1 [2, 3], partition even [1, 2], foldr1 (-) [3, 1])
  , show (count small, small, fromList "banana", typeOf small, Data.Map.size (Data.Map.singleton 1 2))
  ]

typeclass Shape a where
  sides :: a -> Int
  sides _ = 0
  describe :: a -> String
  describe a = label (sides a)
  tagged :: a -> b -> String \\ Show b
  tagged a b = describe a ++ show b
  origin :: Maybe a
  origin = Nothing

label n = show n ++ " sides"

typeclass Solid a < Shape a where
  faces :: a -> Int
  faces a = sides a + 2
  sides _ = 4

data Circle = Circle
data Triangle = Triangle
data Cube = Cube

instance Shape Circle
instance Shape Triangle where
  sides _ = 3
instance Solid Triangle where
instance Solid Cube
instance Shape [a] \\ Shape a where
  sides = sum @ map sides

-- Recursion with a way out is no cycle.
typeclass Parity a where
  isEven, isOdd :: a -> Int -> Bool
  isEven a n = n == 0 || isOdd a (n - 1)
  isOdd _ 0 = False
  isOdd a n = isEven a (n - 1)
instance Parity Circle

-- A default uses the instance that it belongs to.
local = describe Circle
  where instance square :: Shape Circle where
          sides _ = 4

main = unlines
  [ describe Circle, tagged [Triangle, Triangle] True, local
  , show (faces Triangle, faces Cube, describe Cube, isEven Circle 10)
  , maybe "none" describe (origin :: Maybe Circle)
  ]

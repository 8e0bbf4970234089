data Box a = Box a

instance Eq (Box a) \\ Eq a where
  Box a == Box b = a == b
instance Ord (Box a) \\ Ord a where
  Box a < Box b = a < b

data Size = Small | Large deriving (Eq, Enum)
instance Ord Size where
  a <= b = fromEnum a <= fromEnum b

-- With no instance of `Eq`, the `Ord` gives `==` itself.
data Money = Money Int deriving Show
instance Ord Money where
  Money a == Money b = a == b
  Money a <= Money b = a <= b
instance Num Money where
  Money a + Money b = Money (a + b)
  Money a - Money b = Money (a - b)
  Money a * Money b = Money (a * b)

relations :: a -> a -> [Bool] \\ Ord a
relations a b = [a == b, a /= b, a < b, a <= b, a > b, a >= b]

main = unlines
  [ show (relations (Box (Box 1)) (Box (Box 2)))
  , show (relations Large Small)
  , show (relations (Money 1) (Money 1))
  , show (negate (Money 5), compare Small Large)
  ]

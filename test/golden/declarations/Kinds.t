data Box a = Box a

data Shelf = Shelf Box

count :: Int Bool -> Int
count _ = 0

nested :: Maybe Maybe Int
nested = Nothing

double :: Num -> Int
double _ = 2

mixed :: m a -> m -> Int
mixed _ _ = 0

instance functorBox :: Functor (Box a) where
  f $^ Box x = Box (f x)

instance functorInt :: Functor Int where
  f $^ x = x

Pair :: * -> *
data Pair a b = Pair a b

data Handler = Handler (Int -> Int) deriving Eq
data Boxed = Boxed Int deriving Parse
data Twice = Twice deriving (Eq, Eq)
data Fix f = In (f (Fix f)) deriving Eq
data Plain = Plain

struct Holder where
  plain :: Plain
  deriving Show

struct Identity where
  same :: a -> a
  deriving Eq

struct Point where
  x :: Int
  deriving Parse

equal = Point {x = 1} == Point {x = 1}

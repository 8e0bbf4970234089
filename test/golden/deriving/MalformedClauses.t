data Misspelt = Misspelt deriving (Eq, Shwo)
data Bare = Bare deriving Eq, Show

struct Early where
  x :: Int
  deriving Eq
  y :: Int

struct Unseparated where
  z :: Int
  deriving (Eq Show)

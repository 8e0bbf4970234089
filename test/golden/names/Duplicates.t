data Light = Red | Green
data Fruit = Apple | Green
data Light = Lamp

struct Pair a a where
  first :: a

struct Queue where
  first :: Int

total = 1
total = 2

-- Each mistake is reported once, and the declarations around it are still checked.
module Recovery where

data Shape = Circle Int | | Square Int

area :: Shape -> Int
area (Circle r) = 3 * r * * r
area (Square s) = s * s

x <+> y = (x + y

total = area (Circle 1) <+> area (Square 2)

wrong :: Int
wrong = 'x'

data Coin = Heads | Tails

instance Show Coin where
  show Heads = "heads"
  show Tails = ("tails"

toss = show Heads

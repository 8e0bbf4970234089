-- Each mistake gets one message, and the uses in `main` get none.
area w h = inner + border
    inner = w * h
    border = 2 * (w + h)

struct Point
  x :: Int
  y :: Int

struct Size where
wide :: Int
high :: Int

Twice :: Int -> Int
Twice n = 2 * n

Suit = Hearts | Spades

data Light = Red, Amber, Green

data coin = Heads | Tails

plus :: Int, Int -> Int
plus a b = a + b

echo =
  line <- getLine
  print line

greet = do
print 1
print 2

counter =
  count := 0
  step = action
    count := count + 1
  result step

successor n =
  next = n + 1
  next

report n = do
  let m = n + 1
   print m

sign n
  | n < 0 = -1
  | else = 1

size n
  | n < 9 = "small"
  otherwise = "large"

parity n
  | even n = "even"
  | otherwise "odd"

larger a b = if a > b: a else: b

evens = [n for n in [1 .. 9] if even n]

half = .5

def triple(n):
    return 3 * n

toss :: Coin
toss = Heads

main = (area 1 2, Twice 1, twice 2, Hearts, Green, plus 1 2, triple 3, (Size {wide = 1, high = 2}).wide)

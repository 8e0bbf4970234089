data Coin = Heads | Tails

data Rose a = Rose a [Rose a]

instance eqCoin :: Eq Coin where
  Heads == Heads = True
  Tails == Tails = True
  _ == _         = False
  a /= b         = not (a == b)

instance Show Coin where
  show Heads = "heads"
  show Tails = "tails"

instance showRose :: Show (Rose a) \\ Show a where
  show (Rose x children) = show x ++ show children

typeclass Shape a where
  area :: a -> Int

typeclass Solid a < Shape a where
  depth :: a -> Int

-- There is no instance of Shape Int, but this one serves for it.
instance solidInt :: Solid Int where
  area n  = n * n
  depth n = n

volume x = area x * depth x

main = unlines
  [ show ([(Heads, 1)] == [(Heads, 1)], elem Tails [Heads])
  , show (Rose Heads [Rose Tails []])
  , show (area (3 :: Int), volume (3 :: Int))
  , show (solidInt.depth 4)
  ]

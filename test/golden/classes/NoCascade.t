-- Each mistake is reported where it is made, and not again where the instance is missed.
data Coin = Heads | Tails

instance showCoin :: Show Coyn where
  show _ = "coin"

same :: a -> a -> Bool \\ Eqq a
same x y = x == y

instance eqCoin :: Eq Coin where
  _ == _ = True True)
  _ /= _ = False

main = show Heads ++ show (same 1 2, Heads == Tails)

data Coin = Heads | Tails

instance eqCoin :: Eq Coin where
  Heads == Heads = True
  Tails == Tails = True
  _     == _     = False

instance showCoin = struct
  show _ = "coin"

instance parseCoin :: Parse Coin where
  parse text = Right Heads
  helper = 0

extern clock

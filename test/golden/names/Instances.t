data Coin = Heads | Tails

instance numCoin :: Num Coin where
  a + _ = a
  a - _ = a
  negate a = a

instance showCoin = struct
  show _ = "coin"

instance parseCoin :: Parse Coin where
  parse text = Right Heads
  helper = 0

extern clock

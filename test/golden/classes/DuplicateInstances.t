data Coin = Heads | Tails

instance terse :: Show Coin where
  show _ = "c"

instance wordy :: Show Coin where
  show _ = "a coin"

instance Show Int where
  show _ = "a number"

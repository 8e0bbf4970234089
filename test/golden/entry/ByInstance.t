data Coin = Heads | Tails

instance Show Coin where
  show Heads = "H"
  show Tails = "T"

main = [(1, Heads), (2, Tails)]

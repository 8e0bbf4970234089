data Reading = Reading Integer Double

struct Account where
  balance :: Integer
  rate    :: Double

main = (Reading (-2 ^ 71) (-0.5), Account {balance = 10 ^ 20, rate = 1e-7}, typeOf (1 :: Integer))

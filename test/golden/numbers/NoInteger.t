main = floor (1 / 0 :: Double) :: Integer

-- Squares and cubes are inlined. They agree with the general case, which a negative exponent takes.
main = unlines [ show ([7 ^ n | n <- [0 .. 4]] :: [Int])
               , show (1.1 ^ 2 == (1.1 :: Double) ^ (-2), 1.1 ^ 3 == (1.1 :: Double) ^ (-3))
               , show ((50000 :: Int) ^ 2, (50000 :: Integer) ^ 3) ]

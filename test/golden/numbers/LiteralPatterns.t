-- Without a signature, the uses of a function decide the type of its numeric patterns.
factorial 0 = 1
factorial n = n * factorial (n - 1)

fibonacci :: Integer -> Integer
fibonacci n = go n 0 1
  where go 0 a _ = a
        go k a b = go (k - 1) b (a + b)

pattern Huge = (4294967296 ..)

width :: Integer -> String
width n = match n of
  (.. -4294967297)            -> "far below"
  (-4294967296 .. 4294967295) -> "near"
  Huge                        -> "far above"

exactly :: Integer -> Bool
exactly (4294967296 || -1) = True
exactly _                  = False

near :: Double -> String
near 0               = "zero"
near 0.1             = "a tenth"
near (1 .. 2)        = "one to two"
near (0.1 .. 0.1001) = "just above"
near _               = "other"

main = do
  print (factorial (25 :: Integer), fibonacci 100)
  print (map width [-2 ^ 41, 0, 2 ^ 32], map exactly [0, 2 ^ 32, -1])
  print (map near [-0.0, 0.1, 0.10000000001, 1.5, 0 / 0])

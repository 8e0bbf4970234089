-- A literal is rounded once, when its type is known: at once, or through a dictionary.
wide :: a \\ IntLiteral a
wide = 1152921573326323713

-- Just above the midpoint of two Floats. The nearest Double is that midpoint.
aboveMidpoint x = x * 1.00000005960464477539062501

tenth x = x * 0.1

main = do
  print (123456789012345678901234567890 :: Integer, -0xFFFFFFFFFF :: Integer)
  print (8000000000 :: Float, 9007199254740993 :: Double)
  print (wide :: Int, wide :: Integer)
  print (toInteger (truncate (wide :: Float) :: Integer), truncate (wide :: Double) :: Integer)
  print (realToFrac (aboveMidpoint (1 :: Float)) :: Double, aboveMidpoint (1 :: Double))
  print (tenth (1 :: Float), tenth (1 :: Double), tenth 1)
  print (1e300 :: Double, 1e300 :: Float, 5e-324 :: Double, -0.0 :: Double)

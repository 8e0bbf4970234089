big :: Integer
big = 2 ^ 70

half n = n `div` 2

divisions :: a -> a -> [a] \\ Integral a
divisions m n = [div m n, mod m n, quot m n, rem m n, floorDiv m n, floorMod m n]

main = unlines
  [ show [divisions m n | m <- [7, -7], n <- [2, -2]]
  , show [divisions (toInteger m) n | m <- [7, -7], n <- [2, -2]]
  , show (half 9, half big, 2 * 7 `floorDiv` 4, 1 + 7 `rem` 4, divMod big 1000)
  , show (even big, odd (negate big - 1), odd (-3))
  , show (gcd big 48, gcd (-4) 0, lcm big 3, lcm 0 0, lcm (-4) 6)
  , show (map signum [-5, 0, 5], signum (negate big), abs (negate big))
  , show ([big .. big + 1], [big, big - 1 .. big - 2], [big .. 0], [0, big .. big * 2])
  , show (succ big, pred big, succ 'a', pred 0, succ (toInteger (maxBound :: Int)))
  , show (minBound, maxBound, minBound :: Bool, ord maxBound)
  , show (fromIntegral (big + 5) :: Int, fromIntegral big :: Float, fromIntegral big :: Double)
  , show (fromIntegral (length "abc") :: Integer, fromIntegral (length "abc") :: Double)
  , show [isRight (parse text :: Either String Int) | text <- edges]
  , show [parse text :: Either String Integer | text <- ["-2147483649", " 7 ", "", "1.0"]]
  ]
  where edges = ["2147483647", "2147483648", "-2147483648", "-2147483649", "21474836470", "000000000001"]

double :: Double -> Double
double x = x

mean xs = sum xs / fromIntegral (length xs)

roundings x = [floor x, ceiling x, round x, truncate x]

halves :: [Double]
halves = [fromInt n / 2 | n <- [-5, -3, -1, 1, 3, 5]]

main = unlines
  [ show (mean [1, 2], mean [double 1, 2, 2])
  , show (map roundings halves)
  , show (map (roundings @ (\x -> realToFrac x :: Float)) halves)
  , show (floor (double 2 ** 70) :: Integer, ceiling (2 ** 40) :: Integer)
  , show (pi, double pi, sqrt (double 2), atan2 (double 1) 0, logBase 2 (double 8), tanh (double 0))
  , show (2 ** 3 ** 2, 2 * double 3 ** 2, signum (double (-3)))
  , show (isNaN (0 / 0), isNaN (double 1), isInfinite (double (-1) / 0), isInfinite (0 / 0))
  , unwords [showFixed 2 (double 1 / 3), showFixed 0 (double 7), showFixed 3 (1 / 8)]
  , show (parse "2.5" :: Either String Float, parse "-1e3" :: Either String Double, parse "" :: Either String Double)
  , show (padLeft 4 '0' "7", padRight 4 '.' "ab", padLeft 1 ' ' "long")
  ]

-- The corners in which the Prelude follows timberc rather than Haskell.
readInt :: String -> Either String Int
readInt = parse

main = unlines
  [ show [(a `div` b, a `mod` b) | a <- [9, -9], b <- [2, -2]]
  , show (map floor [2.7, -2.7], map round [2.5, 2.4, -2.7])
  , show (map odd [3, -3], map even [4, -4])
  , show [2 ^ 10, 2 ^ (-3), 7 ^ 0, gcd 12 (-18), gcd 0 5, abs (-4)]
  , show (map readInt ["12", " -7 ", "", "-", "+3", "- 3", "4294967297"])
  , show [[5, 3 .. 0], [1 .. 0], [1, 1 .. 2], [2147483646 .. 2147483647], [2147483640, 2147483645 .. 2147483647]]
  , show (secOf (millisec 2500), microsecOf (millisec 2500), sec 1 - sec 2 == sec 0, infinity > sec 2147483647)
  ]

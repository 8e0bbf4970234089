-- Nothing but `div`, `/`, `sqrt`, `floor`, `even` or `parse` says which type these numbers have.
half x = x `div` 2
third x = x / 3
whole x = floor x
quotient = Prelude.div
restricted = 7 `div` 2

partial :: _ -> [_]
partial n = [n `mod` 3, n]

kind :: Any -> String
kind (_ :: Int)   = "Int"
kind (_ :: Float) = "Float"
kind _            = "other"

boxed x = toAny (sqrt x)

number text = case parse text of
  Right n -> show n
  Left _  -> "none"

steps n = go n 0
  where go m count | m == 1    = count
                   | even m    = go (m `div` 2) (count + 1)
                   | otherwise = go (3 * m + 1) (count + 1)

shown :: a -> String \\ Show a, Num a, IntLiteral a
shown x = show (x + 1) ++ show (9 `div` 2) ++ show (9 / 2)

main = unlines
  [ show (half 2147483647 * 4, third 1, whole (-2.7), round 2.5, quotient 9 2, restricted, partial 5)
  , unwords (map kind [toAny (half 1), toAny (third 1), toAny (floor 1), boxed 2])
  , unwords (map number ["12", "", "1.5"])
  , show (steps 27, gcd 12 18, exp 1, log10 1000, atan 1)
  , shown 1
  ]

-- Inlining puts the number into every alternative, also those for types that it does not have.
struct Named where
  name :: String

main = case toAny (1 :: Int) of
  (n :: Named)        -> length n.name
  (f :: (Int -> Int)) -> f 2
  (m :: Maybe Int)    -> maybe 0 id m
  (a :: Array Int)    -> size a + a!0
  (n :: Int)          -> n + 10
  _                   -> 0

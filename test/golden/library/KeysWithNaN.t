-- NaN is neither less nor greater than anything, so it ties with the first key that it meets, even inside a tuple.
use Data.Map

nan :: Double
nan = 0 / 0

main = unlines
  [ show (Data.Map.member (nan, 1) (Data.Map.singleton (nan, 1) ()))
  , show (Data.Map.elems (Data.Map.fromListWith (+) [([1], 1), ([nan], 2), ([nan], 3)]))
  , show (Data.Map.toList (Data.Map.fromListWith (+) [(1, 1), (nan, 2), (2, 3)]))
  ]

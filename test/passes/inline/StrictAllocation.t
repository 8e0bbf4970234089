-- test: strict
-- `none` only allocates, so it is built in the branch that needs it.
orElse :: Maybe (Int, Int) -> Int -> Maybe (Int, Int)
orElse found n = let none = Just (n, n) in case found of
  Nothing -> none
  _       -> found

main = show (map (orElse Nothing) [1, 2])

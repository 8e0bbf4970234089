import Data.Functional.List

-- Ordered by the number alone, to show what `sort` does with equal elements.
data Ranked = Ranked Int Char

instance eqRanked :: Eq Ranked where
  Ranked a _ == Ranked b _ = a == b
  a /= b = not (a == b)

instance ordRanked :: Ord Ranked = ordFrom eqRanked (\(Ranked a _) (Ranked b _) -> a < b)

main = unlines
  [ [c | Ranked _ c <- sort [Ranked 2 'a', Ranked 1 'b', Ranked 2 'c', Ranked 1 'd']]
  , show (delete 'a' "banana", "banana" \\ "an", nub "banana", foldr1 (-) [10, 4, 1])
  , show (nubBy (<) [2, 3, 1, 4], deleteBy (<) 2 [1, 2, 3], elemBy (<) 2 [1, 2], lookupBy (<) 1 [(1, 'a'), (2, 'b')])
  , show (partition even [1 .. 6], span even [2, 3, 4], sum [1.5, 2], null "")
  , show (map length (words "a\r b\tc"))
  ]

-- `fromListWith` gives what inserting one by one does, however its keys are stored.
module Tallies where

use Data.Map

oneByOne :: (v -> v -> v) -> [(k, v)] -> Data.Map.Map k v \\ Ord k
oneByOne combine pairs = foldl (\m (k, v) -> Data.Map.insertWith combine k v m) Data.Map.empty pairs

agrees :: [k] -> Bool \\ Ord k
agrees keys = Data.Map.fromListWith (++) pairs == oneByOne (++) pairs
  where pairs = zip keys [[i] | i <- [1 .. length keys]]

-- The same text as one run, as the end of a run, as cells, and as both.
spellings :: String -> [String]
spellings w = [w, drop 2 ("- " ++ w), reverse (reverse w), take 1 w ++ reverse (reverse (drop 1 w))]

main = unlines
  [ show (agrees (concatMap spellings (words "to be or not to be 😀 a😀 to" ++ ["", "__proto__"])))
  , show (agrees [show (n * n `mod` 101) | n <- [1 .. 3000]])
  , show (agrees [(n `mod` 7, n `mod` 3) | n <- [1 .. 100]])
  , show (agrees ([] :: [Int]))
  , show (Data.Map.fromListWith (-) [("a", 1), ("b", 5), ("a", 10), ("a", 100)])
  ]

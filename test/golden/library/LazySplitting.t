-- test: lazy
-- `lines`, `words` and loops over packed text evaluate no more than is asked for.
import Data.Char

main = unlines
  [ take 4 (head (words (" abcd" ++ undefined)))
  , head (lines ("one\n" ++ undefined))
  , show (length (take 2 (lines ("one\n" ++ undefined : undefined))))
  , take 5 (map toUpper ("abcde" ++ undefined))
  , show ("abcde" ++ undefined < "abcdx" ++ undefined)
  , show ('c' `elem` ("abcde" ++ undefined))
  , unwords (take 3 (words (cycle "to and fro ")))
  , take 5 (head (lines (repeat 'x'))) ]

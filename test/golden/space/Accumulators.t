-- test: lazy
-- test: executable
-- test: heap 64
-- A loop that is sure to need its accumulator builds no chain of delayed work, though the program could fail.
-- Sorting is never speculated, so each step has to be evaluated for real.
import Data.List
use Data.Map

tally :: [String] -> Data.Map.Map String Int
tally = foldl (\counts word -> Data.Map.insertWith (+) (sort word) 1 counts) Data.Map.empty

main = maximum (Data.Map.elems (tally (words (unwords [show (n `mod` 7) | n <- [1 .. 1000000]]))))
